import type { Element } from "hast";
import { fromHtml } from "hast-util-from-html";
import { toString } from "hast-util-to-string";
import { h } from "hastscript";
import { describeError } from "../../problems/problem.js";
import type { HtmlStep } from "../types.js";
import { classesOf, findElements, hasClass, lineOf, onlyChild } from "./elements.js";

const PARSER_CLASSES = new Set(["math", "math-inline", "math-display"]);

function isFormula(element: Element): boolean {
  const holder = element.tagName === "pre" ? onlyChild(element, "code") : element;
  if (!holder) return false;
  const marks = holder === element ? ["math-inline", "math-display"] : ["language-math"];
  // One that holds elements was rendered by a plugin of the user's.
  return marks.some((name) => hasClass(holder, name)) && holder.children.every(({ type }) => type === "text");
}

/** Typesets `$…$`, `$$…$$` and `math` code blocks. A formula that KaTeX cannot read is shown as code. */
export const renderMath: HtmlStep = async (tree, { entry, settings, host }) => {
  const formulas = settings.markdown.math ? findElements(tree, isFormula) : [];
  if (formulas.length === 0) return;
  const { default: katex } = await import("katex");
  // What `\gdef` defines lasts for the rest of this post.
  const macros = {};

  for (const { element, parent, index } of formulas) {
    const tex = toString(element)
      .trim()
      .replace(/^`(.*)`$/s, "$1");
    const isBlock = !hasClass(element, "math-inline");
    const displayMode = isBlock || /\\begin\{(align|alignat|equation|gather|CD)\*?\}|\\tag\b/.test(tex);
    try {
      const html = katex.renderToString(tex, { displayMode, macros, strict: "ignore" });
      const [formula] = fromHtml(html, { fragment: true }).children as [Element];
      const className = [...classesOf(formula), ...classesOf(element).filter((name) => !PARSER_CLASSES.has(name))];
      // A wide formula scrolls, which a keyboard must be able to do too.
      formula.properties = { tabIndex: displayMode ? 0 : undefined, ...element.properties, className };
      parent.children[index] = formula;
    } catch (error) {
      const cause = error instanceof katex.ParseError ? error.rawMessage : describeError(error);
      host.report({
        severity: "warning",
        kind: "bad-math",
        file: entry.file,
        line: lineOf(element, entry),
        message: `maths not understood: ${cause}`,
        fix: "It is shown as code. For a plain dollar sign, write \\$.",
      });
      parent.children[index] = isBlock ? h("pre", h("code.language-latex", tex)) : h("code", `$${tex}$`);
    }
  }
};
