import type { Nodes as HtmlNodes, Root } from "hast";
import type { Nodes, Root as MarkdownTree } from "mdast";
import { fileLine } from "../content/entry.js";
import { MAX_HTML_DEPTH } from "../content/limits.js";
import { walk } from "./tree/walk.js";
import type { RenderContext } from "./types.js";

// micromark copies all that it has read at the end of each, so its time grows with the square of their number.
const MANY_BLOCKS = 2000;

function isCostly({ type, position }: Nodes): boolean {
  const isUnderlined = type === "heading" && position?.start.line !== position?.end.line;
  return type === "list" || type === "blockquote" || isUnderlined;
}

/** Warns of a body that can be published, but is slow to parse or too deep for a browser. */
export function checkSize(markdown: MarkdownTree, tree: Root, { entry, host }: RenderContext): void {
  function warn({ position }: Nodes | HtmlNodes, kind: string, message: string, fix: string): void {
    const line = fileLine(entry, position?.start.line ?? 1);
    host.report({ severity: "warning", kind, file: entry.file, line, message, fix });
  }

  let blocks = 0;
  walk<Nodes>(markdown, (node) => {
    if (isCostly(node) && ++blocks === MANY_BLOCKS + 1) {
      const message = `over ${MANY_BLOCKS} lists, quotes and underlined headings in one post slow the build`;
      warn(node, "slow-post", message, "remark's time grows with the square of their number. Split the post.");
    }
    return node.type !== "paragraph" && node.type !== "table";
  });

  let tooDeep: HtmlNodes | undefined;
  walk<HtmlNodes>(tree, (node, ancestors) => {
    if (node.type === "element" && ancestors.length > MAX_HTML_DEPTH) tooDeep ??= node;
    return !tooDeep;
  });
  if (!tooDeep) return;
  const message = `the HTML is nested deeper than the limit of ${MAX_HTML_DEPTH} levels`;
  warn(tooDeep, "deep-html", message, "Browsers flatten it. Look for tags that are opened and never closed.");
}
