import type { Nodes, PhrasingContent } from "mdast";
import { toString } from "mdast-util-to-string";
import { dialectOf } from "../../dialects/index.js";
import { walk } from "../tree/walk.js";
import type { MarkdownStep } from "../types.js";

/** Makes text again of a bare address that the dialect would not link after the text before it. */
export const unlinkBareAddresses: MarkdownStep = (tree, { entry, settings }) => {
  const { bareLinksAfter } = dialectOf(settings);
  if (!bareLinksAfter) return;
  walk<Nodes>(tree, (parent) => {
    const children = "children" in parent ? (parent.children as PhrasingContent[]) : [];
    for (const [index, node] of children.entries()) {
      const previous = children[index - 1];
      if (node.type !== "link" || previous?.type !== "text" || bareLinksAfter.test(previous.value.slice(-1))) continue;
      const value = toString(node);
      const isBare = entry.body.slice(node.position?.start.offset ?? 0, node.position?.end.offset ?? 0) === value;
      if (isBare) children[index] = { type: "text", value, position: node.position };
    }
  });
};
