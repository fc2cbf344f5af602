import { toString } from "hast-util-to-string";
import { addWords } from "../attributes/merge.js";
import { attribute, eachElement, hasClass } from "../tree/elements.js";
import type { HtmlStep } from "../types.js";
import { iconElement } from "./icon-svg.js";

/** An icon before the text of a link to a known site. A link with no text, such as a badge, gets none. */
export const addLinkIcons: HtmlStep = (tree, { settings: { linkIcons } }) => {
  if (!linkIcons) return;
  eachElement(tree, (link) => {
    if (link.tagName === "svg" || hasClass(link, "katex")) return false;
    const href = link.tagName === "a" ? attribute(link, "href") : undefined;
    if (!href || href.startsWith("#") || !toString(link).trim()) return;
    const icon = iconElement(href, linkIcons.sites);
    if (!icon) return;
    addWords(link.properties, "className", "remark-fa-link");
    link.children.unshift(icon);
  });
};
