import { toString } from "hast-util-to-string";
import { h } from "hastscript";
import { findElements } from "../tree/elements.js";
import type { HtmlStep } from "../types.js";

/** Puts each table in a box that scrolls sideways, by keyboard too. */
export const wrapTables: HtmlStep = (tree, { strings }) => {
  for (const { element: table, parent, index } of findElements(tree, ({ tagName }) => tagName === "table")) {
    if (parent.type === "element" && ["td", "th"].includes(parent.tagName)) continue;
    const caption = table.children.find((node) => node.type === "element" && node.tagName === "caption");
    const ariaLabel = (caption && toString(caption).trim()) || strings.table;
    parent.children[index] = h("div.md-blog-table", { tabIndex: 0, role: "group", ariaLabel }, table);
  }
};
