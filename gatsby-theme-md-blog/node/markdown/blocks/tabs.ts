import type { Element, ElementContent } from "hast";
import { h } from "hastscript";
import { addClass, findElements, isWhiteSpace } from "../tree/elements.js";
import type { HtmlStep } from "../types.js";
import { CONTAINER, takeTitle } from "./containers.js";

const isTab = (node: ElementContent): node is Element =>
  node.type === "element" && node.properties[CONTAINER] === "tab";

/** Writes every panel under its label, which is what print, feeds and a page with no script show. */
export const renderTabs: HtmlStep = (tree, { strings }) => {
  for (const { element: group } of findElements(tree, ({ properties }) => properties[CONTAINER] === "tabs")) {
    takeTitle(group);
    group.tagName = "md-blog-tabs";
    group.children.filter(isTab).forEach((panel, at) => {
      const title = takeTitle(panel);
      const label = title.every(isWhiteSpace) ? strings.tab.replace("{number}", String(at + 1)) : title;
      addClass(panel, "md-blog-tab");
      panel.children.unshift(h("p.md-blog-tab-label", h("strong", label)));
    });
  }
};
