import type { Nodes } from "mdast";
import { dialectOf } from "../dialects/index.js";
import { walk } from "./tree/walk.js";
import type { MarkdownStep } from "./types.js";

/** Lets the dialect change the nodes that its generator read in another way. */
export const adjustToDialect: MarkdownStep = (tree, { entry, settings }) => {
  const { adjust } = dialectOf(settings);
  if (!adjust) return;
  walk<Nodes>(tree, (node) => {
    adjust(node, () => entry.body.slice(node.position?.start.offset ?? 0, node.position?.end.offset ?? 0));
  });
};
