import type { Element, ElementContent } from "hast";
import { fromHtml } from "hast-util-from-html";
import { h } from "hastscript";
import type { TrustContext } from "katex";
import { describeError } from "../../problems/problem.js";
import { classesOf, findElements, hasClass, lineOf } from "../tree/elements.js";
import type { AsyncStep } from "../types.js";
import { findFormulas, texOf } from "./formulas.js";

const PARSER_CLASSES = new Set(["math", "math-inline", "math-display"]);
const DEFINITION = /\\(?:re)?newcommand\*?\s*(\{\s*\\[^\s{}]+\s*\}|\\[a-zA-Z]+)/g;
const DISPLAY_ONLY = /\\begin\s*\{(align|alignat|equation|gather|split|CD)\*?\}|\\tag\b/;
/** KaTeX lacks `\DeclareMathOperator`. With a star, the operator takes its limits below and above. */
const OPERATOR_MACROS = {
  "\\DeclareMathOperator": "\\@ifstar\\@declareWithLimits\\@declareOperator",
  "\\@declareOperator": "\\gdef#1{\\operatorname{#2}}",
  "\\@declareWithLimits": "\\gdef#1{\\operatorname*{#2}}",
};
// Not a literal, since the package has no types for it.
const CHEMISTRY: string = "katex/contrib/mhchem";

/** As in MathJax, a command may be defined whether it exists or not. KaTeX has many that LaTeX lacks, such as `\R`. */
const allowRedefining = (tex: string): string => tex.replace(DEFINITION, "\\providecommand$1{}\\renewcommand$1");

/** A fresh table for each post, since KaTeX adds to it what the post defines. */
function macrosFor(site: Record<string, string>): Record<string, string> {
  const named = Object.entries(site).map(([name, tex]) => [name.replace(/^(?=[a-z]+$)/i, "\\"), tex] as const);
  return { ...OPERATOR_MACROS, ...Object.fromEntries(named) };
}

/** Allows links within the page and to the web. It throws for the rest, which KaTeX would print in red with no error. */
function trust(use: TrustContext): boolean {
  if (use.command !== "\\href" && use.command !== "\\url") throw new Error(`${use.command} is not supported`);
  if (/^(#|https?:\/\/|mailto:)/i.test(use.url)) return true;
  throw new Error(`the address in ${use.command} must start with https://, http://, mailto: or #`);
}

/** An author chooses colours for paper. In the dark, ink is made light and a `\colorbox` dark, each in its own hue. */
function withDarkColors(style: string): string {
  return style.replace(/(?<=^|;)(background-)?color:([^;]+)/g, (declared, background = "", color: string) => {
    const inDark = `oklch(from ${color} ${background ? "min(l,.35)" : "max(l,.78)"} min(c,.12) h)`;
    return color === "transparent" ? declared : `${declared};${background}color:light-dark(${color},${inDark})`;
  });
}

/** Nothing is shown of a formula that only defines commands. */
function finish(html: string, written: Element, tex: string, isDisplay: boolean): ElementContent {
  const [formula] = fromHtml(html, { fragment: true }).children as [Element];
  if (html.includes("<semantics><mrow></mrow>") && /command|def|Declare/.test(tex)) return { type: "text", value: "" };
  for (const { element } of findElements(formula, ({ tagName }) => tagName === "annotation" || tagName === "a")) {
    // A link is in the copy that is hidden from screen readers, where the keyboard must not stop.
    if (element.tagName === "a") element.properties.tabIndex = -1;
    else element.children = [{ type: "text", value: tex }];
  }
  for (const { element } of html.includes("color:") ? findElements(formula, () => true) : []) {
    element.properties.style &&= withDarkColors(String(element.properties.style));
  }
  const className = [...classesOf(formula), ...classesOf(written).filter((name) => !PARSER_CLASSES.has(name))];
  // A wide formula scrolls, which a keyboard must be able to do too.
  formula.properties = { tabIndex: isDisplay ? 0 : undefined, ...written.properties, className };
  return formula;
}

/** Typesets `$…$`, `$$…$$` and `math` code blocks. A formula that KaTeX cannot read is shown as code. */
export const renderMath: AsyncStep = async (tree, { entry, settings, host }) => {
  const formulas = findFormulas(tree, settings);
  if (formulas.length === 0 || !settings.markdown.math) return;
  const [{ default: katex }] = await Promise.all([import("katex"), import(CHEMISTRY)]);
  const options = { macros: macrosFor(settings.markdown.math.macros), globalGroup: true, strict: false, trust };

  for (const { element, parent, index } of formulas) {
    const tex = texOf(element);
    const numbered = element.data?.numberedTex ?? tex;
    const isBlock = element.tagName !== "span";
    const displayMode = !hasClass(element, "math-inline") || DISPLAY_ONLY.test(numbered);
    let shown: ElementContent;
    try {
      const html = katex.renderToString(allowRedefining(numbered), { ...options, displayMode });
      shown = finish(html, element, tex, displayMode);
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
      const { id } = element.properties;
      shown = isBlock ? h("pre", { id }, h("code.language-latex", tex)) : h("code", { id }, `$${tex}$`);
    }
    // The ids of its other labels.
    const anchors = element.children.filter((child) => child.type === "element" && child.tagName === "span");
    if (shown.type === "element") shown.children.unshift(...anchors);
    parent.children[index] = shown;
  }
};
