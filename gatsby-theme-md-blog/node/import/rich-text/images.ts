import type { Element, Root } from "hast";
import { select } from "hast-util-select";
import { toString } from "hast-util-to-string";
import { h } from "hastscript";
import type { Html, Image } from "mdast";
import { visit } from "unist-util-visit";
import { inlineHtml } from "./kept-html.js";
import { classesOf, isBlank, onlyChild, styleOf } from "./tree.js";

function alignmentOf(element: Element): string | undefined {
  const isCentred = element.tagName === "center" || /auto/.test(styleOf(element, "margin(?:-left)?") ?? "");
  const hints = [
    ...classesOf(element).map((name) => /^(?:align|float|pull|has-text-align)-?(\w+)$/.exec(name)?.[1]),
    String(element.properties.align ?? "").toLowerCase(),
    styleOf(element, "float"),
    isCentred ? "center" : styleOf(element, "text-align"),
  ];
  return hints.find((hint) => /^(left|right|center|wide|full)$/.test(hint ?? ""));
}

/** The image that an element is, or that it holds with nothing else. */
function loneImage(element: Element | undefined): Element | undefined {
  if (!element || element.tagName === "img") return element;
  if (element.tagName === "picture") return select("img", element);
  return /^(a|span|p|div)$/.test(element.tagName) ? loneImage(onlyChild(element)) : undefined;
}

const isCaption = (element: Element): boolean =>
  element.tagName === "figcaption" || classesOf(element).includes("wp-caption-text");

/** Makes a paragraph of a figure that holds one image, unless its caption has markup that a title cannot hold. */
function simplifyFigure(figure: Element): void {
  const parts = figure.children.filter((child) => !isBlank(child));
  const caption = parts.filter((child) => child.type === "element").find(isCaption);
  const content = parts.filter((child) => child !== caption);
  const image = loneImage(h("div", content));
  if (!image) return;
  const align = (image.properties.dataAlign as string | undefined) ?? alignmentOf(figure);
  const text = caption ? toString(caption).trim() : "";
  if (caption && (text.startsWith("#") || select("* > :not(br)", caption))) {
    const children = [h("p", content), h("figcaption", caption.children)];
    Object.assign(figure, h("figure.md-blog-image", { dataAlign: align }, children));
    image.properties.dataAlign = undefined;
  } else {
    Object.assign(image.properties, { dataAlign: align, dataCaption: text.replace(/\s+/g, " ") });
    Object.assign(figure, h("p", content));
  }
}

/** Moves alignment and captions from the wrappers on which editors put them to the images themselves. */
export function gatherImageDetails(tree: Root): void {
  visit(tree, "element", (element) => {
    const image = element.tagName === "picture" ? select("img", element) : undefined;
    if (image) Object.assign(element, image);
    if (element.tagName === "figure" || classesOf(element).includes("wp-caption")) simplifyFigure(element);
    // Left or right on a paragraph aligns its text and floats nothing.
    else if (
      /^(p|div|center)$/.test(element.tagName) &&
      (alignmentOf(element) === "center" || styleOf(element, "float"))
    ) {
      const alone = loneImage(onlyChild(element));
      if (alone) alone.properties.dataAlign ??= alignmentOf(element);
    }
  });
}

function sizeOf(element: Element): string | undefined {
  for (const side of ["width", "height"]) {
    const [, value] =
      /^(\d+(?:\.\d+)?%?)(?:px)?$/.exec(styleOf(element, side) ?? String(element.properties[side])) ?? [];
    if (value) return `${side}=${value}`;
  }
  return undefined;
}

/** An image in the theme's syntax: `![alt](a.jpg?width=500#left "Caption")`. */
export function imageToMarkdown(element: Element): (Image | Html)[] {
  const { src, alt, title, dataAlign, dataCaption } = element.properties as Record<string, string | undefined>;
  const align = alignmentOf(element) ?? dataAlign;
  if (!src) return [];
  const size = sizeOf(element);
  // The theme leaves the query of a remote image whole, so its size goes into braces.
  const takesQuery = !/^(\w+:|\/\/)|[?#]/.test(src) && !size?.endsWith("%");
  const url = (size && takesQuery ? `${src}?${size}` : src).replace(/#.*|$/, (hash) => (align ? `#${align}` : hash));
  // An ordinary title would become a caption that the post never had.
  const tooltip = title && title !== alt ? `#title=${title.replaceAll(";", ",")}` : undefined;
  const image: Image = { type: "image", url, alt: alt ?? "", title: dataCaption || tooltip };
  return size && !takesQuery ? [image, inlineHtml(`{${size}}`)] : [image];
}
