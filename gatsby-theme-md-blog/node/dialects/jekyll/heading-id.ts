import type { Element, ElementContent } from "hast";
import type { Heading } from "mdast";
import { toString } from "mdast-util-to-string";

/** Braces at the end of a heading that the theme reads as attributes, and kramdown as text. */
const FOREIGN_BRACES = /(?<= )\{(?:\.|#[^\s{}]+ +[^\s}]|\w+=)[^{}\n]*\}(?=[ \t]*$)/m;

/** GitHub's rule, unless the config asks for kramdown's own syntax. */
function idOf(text: string, isGfm: boolean): string {
  const id = isGfm ? text.replace(/[^\p{L}\p{M}\p{Nd}\p{Pc}\- \t]/gu, "") : text.replace(/^[^a-z]+|[^a-z\d -]/gi, "");
  return id.toLowerCase().replace(/[ \t]/g, "-");
}

/** A heading's text as kramdown reads it: a `<br>` is no space, and a space beside an image or at the end of a link counts. */
function rawText(node: ElementContent): string {
  if (node.type !== "element") return node.type === "text" ? node.value : "";
  return "dataFootnoteRef" in node.properties ? "" : node.children.map(rawText).join("");
}

export function headingId(shown: string, heading: Element, isGfm: boolean): string {
  const differs = heading.children.some((node) => node.type === "element" && /^(a|br|img)$/.test(node.tagName));
  return idOf(differs ? rawText(heading) : shown, isGfm);
}

/** kramdown read the braces of `## Tea {.wide}` as text, so links to that heading use the id `tea-wide`. */
export function keepIdWithBraces(heading: Heading, written: string, isGfm: boolean): void {
  if (!FOREIGN_BRACES.test(written)) return;
  const id = idOf(toString(heading, { includeHtml: false, includeImageAlt: false }), isGfm);
  heading.data = { ...heading.data, hProperties: { id, ...heading.data?.hProperties } };
}
