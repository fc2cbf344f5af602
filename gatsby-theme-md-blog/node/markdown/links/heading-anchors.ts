import { attribute, createElement, isElement } from "../tree/elements.js";
import type { HtmlStep } from "../types.js";
import { eachHeading, headingText } from "./headings.js";

/** A link from each heading to itself, unless a user's plugin has made one. */
export const addHeadingAnchors: HtmlStep = (tree, { strings }) => {
  eachHeading(tree, (heading, isInLink) => {
    const id = attribute(heading, "id");
    const href = `#${id}`;
    if (!id || isInLink || heading.children.some((child) => isElement(child, "a") && child.properties.href === href)) {
      return;
    }
    const ariaLabel = strings.linkToSection.replace("{title}", () => headingText(heading));
    heading.children.push(createElement("a", { className: ["md-blog-anchor"], href, ariaLabel }));
  });
};
