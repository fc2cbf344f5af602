import type { Element, ElementContent } from "hast";
import { toString } from "hast-util-to-string";
import { h } from "hastscript";
import type { Settings } from "../../../options/settings.js";
import { addClass, addStyle, classesOf, findElements, onlyChild } from "../../tree/elements.js";
import type { AsyncStep } from "../../types.js";
import { hasPlugin } from "../../user-plugins/has-plugin.js";
import { commandsOf } from "./commands.js";
import { FENCE_INFO, type FenceInfo } from "./fence-info.js";
import { highlight } from "./highlighter.js";
import { markLines, readNotations } from "./marked-lines.js";

const CHANGES: Record<string, string> = { "+": "add", "-": "remove" };

/** A block as Markdown's fences give it, for `renderCodeBlocks` to finish. */
export function plainCodeBlock(text: string, info: FenceInfo): Element {
  return h("pre", h("code", { [FENCE_INFO]: JSON.stringify(info) }, text));
}

/** Raw HTML names its language as `class="language-js"`, `class="lang-js"` or `<pre lang="js">`. */
function languageOf(pre: Element, code: Element): string | undefined {
  const named = [code, pre].flatMap(classesOf).find((name) => /^lang(uage)?-./.test(name));
  return named?.replace(/^\w+-/, "") ?? (pre.properties.lang ? String(pre.properties.lang) : undefined);
}

function takeInfo(pre: Element, code: Element): FenceInfo {
  const { [FENCE_INFO]: carried, ...properties } = code.properties;
  code.properties = properties;
  return typeof carried === "string" ? (JSON.parse(carried) as FenceInfo) : { language: languageOf(pre, code) };
}

async function renderLines(
  text: string,
  { language, marked, diff }: FenceInfo,
  settings: Settings,
): Promise<ElementContent[]> {
  const written = markLines(text.replace(/\r?\n$/, ""), marked);
  const hasNotations = text.includes("[!code ") && !hasPlugin(settings, /shiki|pretty-?code/i);
  const lines = hasNotations ? readNotations(written) : written;
  const isPatch = /^(diff|patch)$/i.test(language ?? "");
  // The grammar sees the code without its signs.
  const signs = lines.map(({ text }) => (diff && !isPatch && /^[+-]/.test(text) ? text.charAt(0) : ""));
  const contents = await highlight(
    lines.map(({ text }, index) => text.slice(signs[index]?.length)),
    language,
  );
  return lines.flatMap(({ text, isMarked, change }, index): ElementContent[] => {
    const sign = signs[index] ?? "";
    const dataDiff = change ?? CHANGES[isPatch && !/^(\+\+\+|---)( |$)/.test(text) ? text.charAt(0) : sign];
    const content = contents[index] ?? [];
    const line: Element = {
      type: "element",
      // Such a line has no sign in its text, and a feed has no colours.
      tagName: change ? { add: "ins", remove: "del" }[change] : "span",
      properties: { className: ["line"], dataMarked: isMarked ? "" : undefined, dataDiff },
      children: sign ? [{ type: "text", value: sign }, ...content] : content,
    };
    return index === 0 ? [line] : [{ type: "text", value: "\n" }, line];
  });
}

/** Highlights each code block, and gives it its title, line numbers and copy button. */
export const renderCodeBlocks: AsyncStep = async (tree, { strings, settings }) => {
  for (const { element: pre, parent, index } of findElements(tree, ({ tagName }) => tagName === "pre")) {
    const ownCode = onlyChild(pre, "code");
    const code = ownCode ?? h("code", pre.children);
    const info = takeInfo(pre, code);
    // Markup inside is the author's, or another highlighter's. A bare <pre> may be a poem or a diagram.
    const isHighlighted =
      code.children.some(({ type }) => type !== "text") ||
      (parent.type === "element" && classesOf(parent).includes("gatsby-highlight"));
    if (isHighlighted || (!ownCode && !info.language)) continue;

    code.children = await renderLines(toString(code), info, settings);
    if (info.language) addClass(code, `language-${info.language}`);
    pre.children = [code];
    addClass(pre, "shiki");
    // To a browser, `lang` names a human language.
    if (pre.properties.lang === info.language) delete pre.properties.lang;
    pre.properties.tabIndex ??= 0;
    if (info.firstLine !== undefined) pre.properties.dataLineNumbers = "";
    if (info.firstLine !== undefined && info.firstLine !== 1) addStyle(pre, `counter-reset:line ${info.firstLine - 1}`);

    const dataCommands = commandsOf(toString(code), info.language);
    parent.children[index] = h(
      "div.md-blog-code",
      { dataLanguage: info.language?.toLowerCase() ?? "text" },
      info.title ? h("div.md-blog-code-title", info.title) : undefined,
      pre,
      h("md-blog-copy", { dataLabel: strings.copyCode, dataDone: strings.codeCopied, dataCommands }),
    );
  }
};
