import type { Element, ElementContent, Root } from "hast";
import { h } from "hastscript";
import { labelsOf } from "../markdown/blocks/diagrams.js";
import { GALLERY } from "../markdown/images/galleries.js";
import { eachElement, hasClass, isElement } from "../markdown/tree/elements.js";

function replaceDrawing(figure: Element, replace: (svg: Element) => ElementContent[]): void {
  figure.children = figure.children.flatMap((child) => (isElement(child, "svg") ? replace(child) : child));
  figure.properties = { className: figure.properties.className };
}

/** Feed readers drop inline SVG and unknown elements, and many cannot unfold. A diagram is its source, and a link to it. */
export function flattenForFeed(element: Element, diagramLabel: string): void {
  const { properties } = element;
  if (element.tagName === "md-blog-tabs") element.tagName = "div";
  if (element.tagName === "details" && hasClass(element, "md-blog-callout")) properties.open = true;
  for (const name of ["dataZoom", "dataZoomWidth", "dataZoomSettings"]) Reflect.deleteProperty(properties, name);
  if (hasClass(element, GALLERY)) {
    const inner = (nodes: ElementContent[]): ElementContent[] =>
      nodes.flatMap((one) => ("children" in one ? one.children : []));
    element.children = element.children.flatMap((child) =>
      child.type === "element" && hasClass(child, `${GALLERY}-row`) ? inner(child.children) : child,
    );
  }
  if (!hasClass(element, "md-blog-diagram")) return;
  replaceDrawing(element, (svg) => [
    h("pre", h("code.language-mermaid", String(properties.dataSource))),
    h("p", h("a", { href: `#${String(svg.properties.id)}` }, diagramLabel)),
  ]);
}

/** Pagefind skips SVG, so a diagram is indexed by its labels. */
export function spellOutDiagrams(tree: Root): void {
  eachElement(tree, (element) => {
    if (hasClass(element, "md-blog-diagram")) replaceDrawing(element, (svg) => [h("p", labelsOf(svg).join(", "))]);
  });
}
