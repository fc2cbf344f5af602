import type { ElementContent } from "hast";
import { addClass, findElements, isBlank, isElement } from "../tree/elements.js";
import type { HtmlStep } from "../types.js";

function isPicture(node: ElementContent): boolean {
  if (node.type !== "element" || node.properties.dataAlign) return false;
  return (
    node.tagName === "img" || node.tagName === "picture" || (node.children.length > 0 && node.children.every(isPicture))
  );
}

/** Marks a paragraph of several pictures and no text, which CSS cannot tell from a sentence with pictures in it. */
export const markImageRows: HtmlStep = (tree) => {
  for (const { element } of findElements(tree, ({ tagName }) => tagName === "p")) {
    const shown = element.children.filter((node) => !isBlank(node) && !isElement(node, "br"));
    if (shown.length > 1 && shown.every(isPicture)) addClass(element, "md-blog-image-row");
  }
};
