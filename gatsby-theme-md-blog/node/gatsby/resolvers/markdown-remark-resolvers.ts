import type { CreateResolversArgs, Node } from "gatsby";
import { fromHtml } from "hast-util-from-html";
import { contentsHtml, flattenHeadings } from "../../blog/contents.js";
import { readHtml } from "../../blog/render-cache.js";
import { excerptOf, excerptTreeOf } from "../../markdown/text/excerpt.js";
import type { Settings } from "../../options/settings.js";
import { pageHref } from "../../urls/paths.js";
import type { EntryNode } from "../nodes/entry-nodes.js";
import { entryNodeId } from "../nodes/node-ids.js";
import type { ExcerptArguments } from "./entry-resolvers.js";

interface Context {
  nodeModel: { getNodeById(query: { id: string }): EntryNode | null };
}

interface Info {
  originalResolver(node: Node, options: unknown, context: Context, info: Info): unknown;
}

const withoutPositions = (tree: object): unknown =>
  JSON.parse(JSON.stringify(tree, (key, value: unknown) => (key === "position" ? undefined : value)));

/** Makes `MarkdownRemark` agree with the page for the theme's files, and leaves the site's other Markdown alone. */
export function markdownRemarkResolvers(args: CreateResolversArgs, settings: Settings): object {
  const html = (entry: EntryNode): Promise<string> => readHtml(args.cache, entry.htmlDigest);

  function entryOf(node: Node, context: Context): EntryNode | null {
    const id = node.parent && entryNodeId(args, node.parent);
    return id ? context.nodeModel.getNodeById({ id }) : null;
  }

  function forEntries<Options>(answer: (entry: EntryNode, options: Options) => unknown): object {
    return {
      resolve(node: Node, options: Options, context: Context, info: Info) {
        const entry = entryOf(node, context);
        return entry ? answer(entry, options) : info.originalResolver(node, options, context, info);
      },
    };
  }

  return {
    isMdBlog: { resolve: (node: Node, _: unknown, context: Context) => entryOf(node, context) !== null },
    html: forEntries(html),
    htmlAst: forEntries(async (entry) => withoutPositions(fromHtml(await html(entry), { fragment: true }))),
    excerpt: forEntries(async (entry, options: ExcerptArguments) => excerptOf(await html(entry), options)),
    excerptAst: forEntries(async (entry, options: ExcerptArguments) =>
      withoutPositions(excerptTreeOf(await html(entry), options)),
    ),
    timeToRead: forEntries((entry) => entry.timeToRead),
    headings: forEntries((entry, options: { depth?: string }) =>
      flattenHeadings(entry.tableOfContents)
        .filter(({ depth }) => !options.depth || options.depth === `h${depth}`)
        .map(({ id, text, depth }) => ({ id, value: text, depth })),
    ),
    tableOfContents: forEntries((entry, options: { maxDepth?: number; absolute?: boolean }) =>
      contentsHtml(
        entry.tableOfContents,
        options.maxDepth ?? 6,
        options.absolute ? pageHref(entry.path, settings) : "",
      ),
    ),
  };
}
