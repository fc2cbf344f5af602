import type { Nodes } from "mdast";
import { defaultHandlers, type Handlers } from "mdast-util-to-hast";
import { walk } from "./walk.js";

/** Lists a footnote that is called only from a footnote, even its own: that is how some keep a list of sources. */
export const everyCalledNote: Handlers = {
  root(state, node) {
    const tree = defaultHandlers.root(state, node);
    walk<Nodes>(node, (call) => {
      const id = call.type === "footnoteReference" && call.identifier.toUpperCase();
      if (!id || state.footnoteCounts.has(id)) return;
      state.footnoteOrder.push(id);
      state.footnoteCounts.set(id, 0);
    });
    // The library types its own handler of the root as one that it would refuse.
    return tree as never;
  },
};
