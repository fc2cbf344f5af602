import type { Element, ElementContent } from "hast";
import { withoutAccents } from "../file-names.js";

const MARKUP = /^(a|em|strong|del)$/;

/** Each mark that the typographer made is a piece of its own. */
function firstPiece(text: string, typed: string): string {
  const made = [...text.matchAll(/(?<=.)[‘’“”…–—«»]/g)].find(([mark]) => !typed.includes(mark));
  return text.slice(0, made?.index);
}

/** Of a link or an emphasis, Hugo reads only the first piece. */
function textOf(node: ElementContent | undefined, typed: string, isNested = false): string {
  if (node?.type === "text") return isNested ? firstPiece(node.value, typed) : node.value;
  if (node?.type !== "element" || "dataFootnoteRef" in node.properties) return "";
  return MARKUP.test(node.tagName)
    ? textOf(node.children[0], typed, true)
    : node.children.map((one) => textOf(one, typed)).join("");
}

/** `type` is goldmark's `autoIDType`. */
export function headingId(text: string, { children }: Element, typed: string, type = "github"): string {
  const hasMarkup = children.some((node) => node.type === "element" && MARKUP.test(node.tagName));
  const lower = (hasMarkup ? children.map((node) => textOf(node, typed)).join("") : text).trim().toLowerCase();
  if (type === "blackfriday") return lower.match(/[\p{L}\p{N}]+/gu)?.join("-") ?? "heading";
  const letters = type === "github-ascii" ? withoutAccents(lower).replace(/[^ -~]/g, "") : lower;
  return letters.replace(/[^\p{L}\p{Nd}_ -]/gu, "").replaceAll(" ", "-") || "heading";
}
