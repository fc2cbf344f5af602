import type { Element, Nodes, Parents } from "hast";
import { attribute, hasClass } from "../tree/elements.js";
import type { HtmlStep } from "../types.js";

const RIGHT_TO_LEFT_SCRIPTS = ["Adlm", "Arab", "Hebr", "Mand", "Nkoo", "Rohg", "Samr", "Syrc", "Thaa"];
const RIGHT_TO_LEFT = new RegExp(`[${RIGHT_TO_LEFT_SCRIPTS.map((script) => `\\p{sc=${script}}`).join("")}]`, "u");
const BLOCK = /^(p|h[1-6]|[uod]l|li|d[td]|blockquote|table|t[dh]|figcaption)$/;
const NOT_PROSE = /^(pre|code|kbd|svg|math|script|style)$/;
/** Fewer Latin words are likely a name, which keeps the direction of the text around it. */
const FEWEST_LEFT_TO_RIGHT_WORDS = 4;

const isProse = (element: Element): boolean => !NOT_PROSE.test(element.tagName) && !hasClass(element, "katex");

function proseOf(node: Nodes): string {
  if (node.type === "text") return node.value;
  return node.type === "root" || (node.type === "element" && isProse(node)) ? node.children.map(proseOf).join("") : "";
}

/** By most of its words, where `dir="auto"` would go by the first letter, which is often a name's. */
function directionOf(block: Element, around: string): string {
  const words = proseOf(block).match(/\p{L}[\p{L}\p{M}]*/gu) ?? [];
  const rightToLeft = words.filter((word) => RIGHT_TO_LEFT.test(word)).length;
  if (rightToLeft > words.length / 2) return "rtl";
  return rightToLeft === 0 && words.length >= FEWEST_LEFT_TO_RIGHT_WORDS ? "ltr" : around;
}

function markBlocks(parent: Parents, around: string): void {
  for (const child of parent.children) {
    // What is inside an element with the author's own `dir` is left to the author.
    if (child.type !== "element" || !isProse(child) || attribute(child, "dir")) continue;
    const direction = BLOCK.test(child.tagName) ? directionOf(child, around) : around;
    if (direction !== around) child.properties.dir = direction;
    markBlocks(child, direction);
  }
}

function isRightToLeft(lang: string): boolean {
  try {
    return RIGHT_TO_LEFT_SCRIPTS.includes(new Intl.Locale(lang).maximize().script ?? "");
  } catch {
    // The page of a malformed tag is set from left to right.
    return false;
  }
}

/** Gives `dir` to a block that runs against its post, such as a Hebrew paragraph in an English one. */
export const markDirections: HtmlStep = (tree, { entry, settings }) => {
  if (isRightToLeft(entry.lang ?? settings.locale)) markBlocks(tree, "rtl");
  else if (RIGHT_TO_LEFT.test(proseOf(tree))) markBlocks(tree, "ltr");
};
