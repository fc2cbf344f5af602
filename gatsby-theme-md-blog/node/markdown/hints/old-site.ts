import type { Nodes, Root } from "mdast";
import { dialectOf } from "../../dialects/index.js";
import type { Quirk } from "../../dialects/quirks.js";
import { walk } from "../tree/walk.js";
import type { RenderContext } from "../types.js";

export interface QuirkInBody {
  quirk: Quirk;
  /** Of its first place. */
  offset: number;
  written: string;
  count: number;
}

/** The faults of the old generator's parser that a body meets, each once. None with no dialect. */
export function findQuirks(tree: Root, { entry: { body }, settings }: RenderContext): QuirkInBody[] {
  const { quirks } = dialectOf(settings);
  if (!quirks) return [];
  const found = new Map<Quirk, QuirkInBody>();
  walk<Nodes>(tree, (node, ancestors) => {
    const [start, end] = [node.position?.start.offset, node.position?.end.offset];
    if (start === undefined || end === undefined) return;
    const [before = "\n", after = "\n"] = [body[start - 1], body[end]];
    const isInLink = ancestors.some(({ type }) => type === "link" || type === "linkReference");
    const place = { node, written: body.slice(start, end), before, after, isInLink, body };
    for (const quirk of quirks) {
      const match = quirk.types.includes(node.type) && quirk.find(place);
      if (!match) continue;
      const first = found.get(quirk) ?? { quirk, offset: start + match.index, written: match[0], count: 0 };
      found.set(quirk, { ...first, count: first.count + 1 });
    }
  });
  return [...found.values()];
}
