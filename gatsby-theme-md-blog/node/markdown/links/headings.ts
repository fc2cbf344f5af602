import type { Element, ElementContent, Root } from "hast";
import { formulaText } from "../text/formula-text.js";
import { attribute, eachElement, hasClass } from "../tree/elements.js";
import type { Rendered } from "../types.js";

const isHeading = (element: Element): boolean => /^h[1-6]$/.test(element.tagName);

/** The author's headings, each with whether it is inside a link. The hidden one of the footnotes is the theme's. */
export function eachHeading(tree: Root, visitor: (heading: Element, isInLink: boolean) => void): void {
  eachElement(tree, (element, ancestors) => {
    if (!isHeading(element)) return element.tagName !== "pre";
    const isInLink = ancestors.some((node) => node.type === "element" && node.tagName === "a");
    if (element.properties.id !== "footnote-label") visitor(element, isInLink);
    return false;
  });
}

function visibleText(node: ElementContent): string {
  if (node.type !== "element") return node.type === "text" ? node.value : "";
  if (node.tagName === "br") return " ";
  if (hasClass(node, "katex")) return formulaText(node);
  const isAside =
    ["svg", "style", "script", "rt", "rp"].includes(node.tagName) || node.properties.dataFootnoteRef !== undefined;
  return isAside ? "" : node.children.map(visibleText).join("");
}

export function headingText(heading: Element): string {
  return visibleText(heading).trim();
}

export function listHeadings(tree: Root): Rendered["headings"] {
  const headings: Rendered["headings"] = [];
  eachHeading(tree, (heading) => {
    const id = attribute(heading, "id");
    const text = headingText(heading).replace(/\s+/g, " ");
    if (id && text) headings.push({ id, text, depth: Number(heading.tagName[1]) });
  });
  return headings;
}
