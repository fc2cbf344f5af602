import type { Element, Root } from "hast";
import { toString } from "hast-util-to-string";
import type { Settings } from "../../options/settings.js";
import { findElements, hasClass, onlyChild, type Placed } from "../tree/elements.js";

function isFormula(element: Element): boolean {
  if (element.data?.numberedTex !== undefined) return true;
  const holder = element.tagName === "pre" ? onlyChild(element, "code") : element;
  if (!holder) return false;
  const marks = holder === element ? ["math-inline", "math-display"] : ["language-math"];
  // One that holds elements was rendered by a plugin of the user's.
  return marks.some((name) => hasClass(holder, name)) && holder.children.every(({ type }) => type === "text");
}

/** The formulas that are still TeX. */
export function findFormulas(tree: Root, settings: Settings): Placed[] {
  return settings.markdown.math ? findElements(tree, isFormula) : [];
}

/** As the author wrote it. */
export function texOf(formula: Element): string {
  return toString(formula)
    .trim()
    .replace(/^`(.*)`$/s, "$1");
}
