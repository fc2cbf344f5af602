import type { Nodes, Parents, RootContent } from "mdast";
import { addMarkdownAttributes } from "../attributes/merge.js";
import type { WikiNode } from "../parser/wikilinks.js";
import { walk } from "../tree/walk.js";
import type { MarkdownStep } from "../types.js";

function remove(node: Nodes, parent: Parents): void {
  const siblings: Nodes[] = parent.children;
  siblings.splice(siblings.lastIndexOf(node), 1);
}

/** The block that a marker names, of which it is then no part. None if it ends no block. */
function takeMarker(marker: WikiNode, ancestors: Parents[]): RootContent | undefined {
  const [parent, outer, table] = ancestors.toReversed();
  if (!outer || parent?.children.at(-1) !== marker) return undefined;
  const isAlone = parent.children.length === 1;
  // Markdown reads a line below a table as one more row.
  if (table?.type === "table" && isAlone && outer.children.length === 1) {
    remove(outer, table);
    return table;
  }
  if (parent.type !== "paragraph" && parent.type !== "heading") return undefined;
  const siblings: RootContent[] = outer.children;
  if (isAlone) {
    const previous = siblings[siblings.indexOf(parent) - 1];
    if (previous) remove(parent, outer);
    return previous;
  }
  parent.children.pop();
  const last = parent.children.at(-1);
  if (last?.type === "text") last.value = last.value.trimEnd();
  const namesOuter = outer.type === "listItem" || (outer.type === "blockquote" && siblings.at(-1) === parent);
  return namesOuter && !outer.data?.hProperties?.id ? outer : parent;
}

/** `^id` at the end of a paragraph, or on a line of its own below any block, becomes that block's id. */
export const readBlockIds: MarkdownStep = (tree, { entry }) => {
  if (!entry.wikilinks) return;
  const markers: [WikiNode, Parents[]][] = [];
  walk<Nodes>(tree, (node, ancestors) => {
    if (node.type === "blockId") markers.push([node, [...ancestors] as Parents[]]);
  });
  for (const [marker, ancestors] of markers) {
    const block = takeMarker(marker, ancestors);
    const id = marker.value.toLowerCase();
    Object.assign(marker, { type: "text" });
    if (!block) continue;
    const anchor = { type: "html", value: `<span id="${id}"></span>` } as const;
    // A heading needs its id for itself.
    if (block.type === "heading") block.children.push(anchor);
    else if (block.type === "html") block.value = anchor.value + block.value;
    else addMarkdownAttributes(block, { id });
  }
};
