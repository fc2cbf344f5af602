// An author's comments are not for readers. HTML's stay in the post's own page, and TeX's nowhere.
import type { Element, Nodes, Parents } from "hast";
import { toString } from "hast-util-to-string";
import { isMdxFile } from "../fs/file-kinds.js";
import { findFormulas } from "./blocks/formulas.js";
import { eachElement } from "./tree/elements.js";
import type { HtmlStep } from "./types.js";

/** A `%` is a plain sign after a backslash, in an address, and in `\verb`. */
const TEX_COMMENT = /(\\(?:href|url)\s*\{[^{}\n]*\}|\\verb\*?([^a-zA-Z*]).*?\2|\\.)|%.*/g;

const HTML_COMMENT = / ?<!--[^]*?-->/g;
/** In alt text, the parser has dropped MDX's braces. */
const MDX_OR_HTML_COMMENT = / ?(?:<!--[^]*?-->|\/\*[^]*?\*\/)/g;

/** Replaces each comment. A bare `%` in its place still joins two lines, as TeX has it. */
export const withoutTexComments = (tex: string, mark = ""): string =>
  tex.replace(TEX_COMMENT, (_, kept?: string) => kept ?? mark);

function emptyTexComments(holder: Element): void {
  const tex = toString(holder);
  if (tex.includes("%")) holder.children = [{ type: "text", value: withoutTexComments(tex, "%") }];
}

/** Drops the comments that would become text: in a formula, and in `![alt]`. It runs before headings get their ids. */
export const dropCommentsInText: HtmlStep = (tree, { entry, settings }) => {
  eachElement(tree, ({ tagName, properties }) => {
    if (tagName !== "img" || typeof properties.alt !== "string") return;
    properties.alt = properties.alt.replace(isMdxFile(entry.file) ? MDX_OR_HTML_COMMENT : HTML_COMMENT, "");
  });
  for (const { element } of findFormulas(tree, settings)) {
    const code = element.children.find((child) => child.type === "element");
    emptyTexComments(code ?? element);
  }
};

/** For a body that is shown outside its own page. */
export function dropComments(parent: Parents): void {
  parent.children = parent.children.filter(({ type }) => type !== "comment");
  for (const node of parent.children as Nodes[]) {
    if (node.type !== "element") continue;
    // A plugin of the user's may have drawn the formula, from the TeX as it was written.
    if (node.tagName === "annotation" && node.properties.encoding === "application/x-tex") emptyTexComments(node);
    else dropComments(node.content ?? node);
  }
}
