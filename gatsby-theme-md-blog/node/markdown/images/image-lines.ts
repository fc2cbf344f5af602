import type { Element, ElementContent, Parents, Root } from "hast";
import { attribute, createElement, eachElement, isBlank, isElement } from "../tree/elements.js";

function imageOf(node: ElementContent): Element | undefined {
  if (node.type !== "element") return undefined;
  const [only, second] = node.children;
  return node.tagName === "a" && only && !second ? imageOf(only) : isElement(node, "img") ? node : undefined;
}

const hasCaption = (image?: Element): boolean =>
  /^(?!#\s*[\w-]+\s*=)\s*\S/.test((image && attribute(image, "title")) ?? "");

/** The images of a paragraph that has one on each line and nothing else, if any has a caption. */
function captionedLines({ children }: Element): ElementContent[] | undefined {
  const shown = children.filter((node) => !isBlank(node) && !isElement(node, "br"));
  if (shown.length < 2 || !shown.every(imageOf) || !shown.map(imageOf).some(hasCaption)) return undefined;
  return new Set(shown.map(({ position }) => position?.start.line)).size === shown.length ? shown : undefined;
}

/** Gives each such image a paragraph, where it stands alone. Rows of badges have no titles, and stay rows. */
export function splitImageLines(tree: Root): void {
  const parents = new Set<Parents>();
  eachElement(tree, (element, ancestors) => {
    if (element.tagName === "p" && captionedLines(element)) parents.add(ancestors.at(-1) ?? tree);
    return element.tagName !== "p";
  });
  for (const parent of parents) {
    parent.children = (parent.children as ElementContent[]).flatMap((child) => {
      if (!isElement(child, "p")) return child;
      const paragraphs = captionedLines(child)?.map((image) => createElement("p", {}, [image]));
      if (!paragraphs) return child;
      return Object.keys(child.properties).length ? createElement("div", child.properties, paragraphs) : paragraphs;
    });
  }
}
