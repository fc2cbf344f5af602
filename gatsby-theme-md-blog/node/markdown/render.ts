import type { Node } from "gatsby";
import { toHtml } from "hast-util-to-html";
import type { Root } from "mdast";
import type { Entry } from "../content/entry.js";
import { finishingSteps, htmlIdSteps } from "./chain.js";
import { listHeadings } from "./links/headings.js";
import { createMarkdownStage, type CreateTransformer } from "./markdown-stage.js";
import { finishMdx } from "./mdx/finish.js";
import { measureText } from "./text/measure.js";
import { toHtmlTree } from "./tree/to-html-tree.js";
import type { RenderContext, Rendered } from "./types.js";
import { unreadableBody } from "./unreadable-body.js";
import type { UserPlugins } from "./user-plugins/load.js";
import { embedPosts } from "./wikilinks/embed-posts.js";

/** Renders bodies, any number at once. One that cannot be rendered is an error in the report, and comes back empty. */
export function createRenderer(
  createTransformer: CreateTransformer,
  userPlugins: UserPlugins,
  markdownNodeOf: (entry: Entry) => Node,
  treeOf: (embedded: Entry) => Root,
): (context: RenderContext, parsed: () => Root) => Promise<Rendered> {
  const toMarkdownTree = createMarkdownStage(createTransformer, userPlugins);
  const embed = embedPosts((context) => toMarkdownTree(context, markdownNodeOf(context.entry), treeOf(context.entry)));
  const htmlSteps = [...htmlIdSteps, embed, ...finishingSteps, userPlugins.rehype];
  return async (context, parsed) => {
    try {
      const tree = toHtmlTree(await toMarkdownTree(context, markdownNodeOf(context.entry), parsed()), context);
      for (const step of htmlSteps) await step(tree, context);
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
