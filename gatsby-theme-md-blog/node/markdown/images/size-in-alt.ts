import type { Nodes } from "mdast";
import { dialectOf } from "../../dialects/index.js";
import { addMarkdownAttributes } from "../attributes/merge.js";
import { walk } from "../tree/walk.js";
import type { MarkdownStep } from "../types.js";

/** The last part of a label may be a size: `a tram|200x100`. */
export function splitSize(label: string): { alt: string; size: { width?: string; height?: string } } {
  const match = /(?:^|\|) *(\d+)(?:x(\d+))?$/.exec(label);
  const [, width, height] = match ?? [];
  return { alt: label.slice(0, match?.index).trim(), size: { ...(width && { width }), ...(height && { height }) } };
}

/** `![a tram|200](tram.jpg)`, in a dialect that has it. */
export const readSizesInAltText: MarkdownStep = (tree, { settings }) => {
  if (!dialectOf(settings).sizesInAltText) return;
  walk<Nodes>(tree, (node) => {
    if (node.type !== "image" && node.type !== "imageReference") return;
    const { alt, size } = splitSize(node.alt ?? "");
    node.alt = alt;
    addMarkdownAttributes(node, size);
  });
};
