import type { CreateResolversArgs, Node } from "gatsby";
import type { Store } from "../../fs/store.js";
import { readHtml } from "../../pipeline/render-cache.js";
import { pageHref } from "../../urls/paths.js";
import type { EntryNode } from "../nodes/entry-nodes.js";
import { entryNodeId } from "../nodes/node-ids.js";
import type { ExcerptArguments } from "./body-views.js";
import type { SchemaSettings } from "./schema-settings.js";

interface Context {
  nodeModel: { getNodeById(query: { id: string }): EntryNode | null };
}

interface Info {
  originalResolver(node: Node, options: unknown, context: Context, info: Info): unknown;
}

const views = (): Promise<typeof import("./body-views.js")> => import("./body-views.js");

/** Makes `MarkdownRemark` agree with the page for the theme's files, and leaves the site's other Markdown alone. */
export function markdownRemarkResolvers(args: CreateResolversArgs, settings: SchemaSettings, store: Store): object {
  const html = (entry: EntryNode): Promise<string> => readHtml(store, entry.htmlDigest);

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
    htmlAst: forEntries(async (entry) => (await views()).htmlAstOf(await html(entry))),
    excerpt: forEntries(async (entry, options: ExcerptArguments) =>
      (await views()).excerptOf(await html(entry), options),
    ),
    excerptAst: forEntries(async (entry, options: ExcerptArguments) =>
      (await views()).excerptAstOf(await html(entry), options),
    ),
    timeToRead: forEntries((entry) => entry.timeToRead),
    headings: forEntries(async (entry, options: { depth?: string }) =>
      (await views())
        .flattenHeadings(entry.tableOfContents)
        .filter(({ depth }) => !options.depth || options.depth === `h${depth}`)
        .map(({ id, text, depth }) => ({ id, value: text, depth })),
    ),
    tableOfContents: forEntries(async (entry, options: { maxDepth?: number; absolute?: boolean }) =>
      (await views()).contentsHtml(
        entry.tableOfContents,
        options.maxDepth ?? 6,
        options.absolute ? pageHref(entry.path, settings) : "",
      ),
    ),
  };
}
