import type { Nodes, Paragraph } from "mdast";
import { walk } from "../tree/walk.js";
import type { MarkdownStep } from "../types.js";
import { hasPlugin } from "../user-plugins/has-plugin.js";

/** Those of Typora, VitePress, GitLab, markdown-it and iA Writer. */
export const TOC_MARKER = /^(@?\[toc\]|\[\[(toc|_toc_)\]\]|\{\{toc\}\}|\$\{toc\})$/i;
/** A `toc` fence holds settings or nothing. With other lines it is a listing of some `.toc` file. */
const SETTING = /^\s*([\w-]+:.*|#(?!#).*|- .*)?$/;

/** Takes the lines that are markers out of a paragraph. Says whether nothing is left. */
function dropMarkers({ children, position }: Paragraph, body: string): boolean {
  const written = body.slice(position?.start.offset ?? 0, position?.end.offset ?? 0);
  const [first, second] = children;
  // The source tells `\[TOC]` from a marker, and the nodes whether a link or a plugin has taken it.
  if (TOC_MARKER.test(written)) return first?.type === "text" && (first.value === written || first.value === "[[");
  const markers = written.split("\n").filter((line) => TOC_MARKER.test(line.trim()));
  if (first?.type === "text" && second?.type === "break" && markers[0]?.trim() === first.value) children.splice(0, 2);
  for (const node of markers.length ? children : []) {
    if (node.type !== "text") continue;
    const lines = node.value.split("\n");
    if (lines.length > 1) node.value = lines.filter((line) => !markers.includes(line)).join("\n");
  }
  return false;
}

/** Drops what asks an editor for a table of contents, since the theme has one of its own. */
export const dropTocMarkers: MarkdownStep = (tree, { entry: { body }, settings }) => {
  // A remark plugin has had its turn by now, but a rehype plugin has not.
  if (!/toc|table-of-contents/i.test(body) || hasPlugin(settings, /rehype.*toc/i)) return;
  const isMarker = (node: Nodes): boolean =>
    node.type === "code"
      ? /^(toc|table-of-contents)$/i.test(node.lang ?? "") && node.value.split("\n").every((line) => SETTING.test(line))
      : node.type === "paragraph" && dropMarkers(node, body);
  const dropIn = (node: Nodes): void => {
    if ("children" in node && node.type !== "listItem")
      node.children = node.children.filter((child) => !isMarker(child)) as never;
  };
  dropIn(tree);
  walk<Nodes>(tree, dropIn);
};
