import { toHtml } from "hast-util-to-html";
import type { Root } from "mdast";
import type { Entry } from "../content/entry.js";
import { createChain } from "./chain.js";
import { listHeadings } from "./links/headings.js";
import { finishMdx } from "./mdx/finish.js";
import { measureText } from "./text/measure.js";
import type { ApplyGatsbyPlugins, RenderContext, Rendered } from "./types.js";
import { unreadableBody } from "./unreadable-body.js";
import type { UserPlugins } from "./user-plugins/load.js";

/** Renders bodies, any number at once. One that cannot be rendered is an error in the report, and comes back empty. */
export function createRenderer(
  userPlugins: UserPlugins,
  treeOf: (embedded: Entry) => Root,
  applyGatsbyPlugins: ApplyGatsbyPlugins,
): (context: RenderContext, parsed: () => Root) => Promise<Rendered> {
  const chain = createChain(userPlugins, treeOf, applyGatsbyPlugins);
  return async (context, parsed) => {
    try {
      const tree = await chain(parsed(), context);
      const module = tree.data?.code && (await finishMdx(tree, context));
      const html = toHtml(tree, { allowDangerousHtml: true, characterReferences: { useNamedReferences: true } });
      return { html, module, headings: listHeadings(tree), ...measureText(tree) };
    } catch (error) {
      const { entry, host } = context;
      host.report(unreadableBody(entry, error));
      return { html: "", headings: [], opening: "", timeToRead: 1, hasMath: false };
    }
  };
}
