import type { Element } from "hast";
import { toString } from "hast-util-to-string";
import { addWords } from "../attributes/merge.js";
import { attribute, classesOf, eachElement, findElements, hasClass } from "../tree/elements.js";
import type { HtmlStep } from "../types.js";
import { iconElement } from "./icon-svg.js";

const isIcon = (element: Element): boolean =>
  ["svg", "img"].includes(element.tagName) || classesOf(element).some((name) => /^(fa|bi|icon|octicon)-/.test(name));

/** An icon before the text of a link to a known site. A link with no text, or with an icon of its own, gets none. */
export const addLinkIcons: HtmlStep = (tree, { settings: { linkIcons } }) => {
  if (!linkIcons) return;
  eachElement(tree, (link) => {
    if (link.tagName === "svg" || hasClass(link, "katex")) return false;
    const href = link.tagName === "a" ? attribute(link, "href") : undefined;
    if (!href || href.startsWith("#") || !toString(link).trim()) return;
    const icon = iconElement(href, linkIcons.sites);
    if (!icon || findElements(link, isIcon).length) return;
    addWords(link.properties, "className", "remark-fa-link");
    link.children.unshift(icon);
  });
};
