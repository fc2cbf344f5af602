import type { ElementContent, Root } from "hast";
import { select, selectAll } from "hast-util-select";
import { h } from "hastscript";
import { visit } from "unist-util-visit";
import { isBlank, onlyChild } from "./tree.js";

const EMPHASIS = /^(b|strong|i|em|s|del|strike)$/;

/** Drops comments, but for the mark at which the excerpt ends. */
export function dropComments(tree: Root): void {
  visit(tree, (node) => {
    if (!("children" in node)) return;
    node.children = (node.children as ElementContent[]).flatMap((child): ElementContent[] => {
      if (child.type !== "comment") return [child];
      return /^\s*more\b/.test(child.value) ? [h("hr", { dataMore: true })] : [];
    });
  });
}

/** `**bold **text` is not bold in Markdown: the space must stand outside the marks. */
function withSpacesOutside(node: ElementContent): ElementContent[] {
  if (node.type !== "element") return [node];
  node.children = node.children.flatMap(withSpacesOutside);
  if (!EMPHASIS.test(node.tagName)) return [node];
  const isGap = (child?: ElementContent): boolean =>
    child !== undefined && (isBlank(child) || (child.type === "element" && child.tagName === "br"));
  const inner = node.children.flatMap((child): ElementContent[] => {
    if (child.type !== "text") return [child];
    const core = child.value.trim();
    const start = core ? child.value.indexOf(core) : 0;
    const parts = [child.value.slice(0, start), core, child.value.slice(start + core.length)];
    return parts.filter(Boolean).map((value) => ({ type: "text", value }));
  });
  const [first, last] = [inner.findIndex((child) => !isGap(child)), inner.findLastIndex((child) => !isGap(child))];
  if (first < 0) return inner;
  return [...inner.slice(0, first), { ...node, children: inner.slice(first, last + 1) }, ...inner.slice(last + 1)];
}

/** Undoes the habits of rich text editors that would come out as noise. */
export function tidy(tree: Root): void {
  tree.children = (tree.children as ElementContent[]).flatMap(withSpacesOutside);
  visit(tree, "element", (element) => {
    if (element.tagName === "p" && element.children.every(isBlank)) element.children = [];
    const only = /^t[dh]$/.test(element.tagName) ? onlyChild(element) : undefined;
    if (only?.tagName === "p") element.children = only.children;
    // GFM has no table without a header, and editors rarely mark one.
    if (
      element.tagName === "table" &&
      !select("th", element) &&
      select("tr:first-child > td > :is(b, strong)", element)
    ) {
      for (const cell of selectAll("td", select("tr", element))) cell.tagName = "th";
    }
  });
}
