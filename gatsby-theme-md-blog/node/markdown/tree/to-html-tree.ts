import type { Root as HtmlTree } from "hast";
import { raw } from "hast-util-raw";
import type { Nodes, Root as MarkdownTree } from "mdast";
import { defListHastHandlers } from "mdast-util-definition-list";
import { defaultHandlers, toHast, type Handlers, type State } from "mdast-util-to-hast";
import { VFile } from "vfile";
import { isMdxFile } from "../../fs/file-kinds.js";
import { dialectOf } from "../../dialects/index.js";
import { addAttributes } from "../attributes/merge.js";
import { markCode, MDX_TYPES, readPlainJsx } from "../mdx/post-code.js";
import type { RenderContext } from "../types.js";
import { attribute } from "./elements.js";
import { everyCalledNote } from "./notes-in-notes.js";

declare module "hast" {
  interface RootData {
    /** The URLs of Markdown links and images as they were typed, by their percent-encoded form in this tree. */
    typedUrls?: Map<string, string>;
  }
}

function urlHandlers(typedUrls: Map<string, string>): Handlers {
  const types = ["link", "image", "linkReference", "imageReference"] as const;
  const handlerFor = (type: (typeof types)[number]) => (state: State, node: Extract<Nodes, { type: typeof type }>) => {
    const result = defaultHandlers[type](state, node as never);
    const typed = "url" in node ? node.url : state.definitionById.get(node.identifier.toUpperCase())?.url;
    const encoded = "tagName" in result ? (attribute(result, "href") ?? attribute(result, "src")) : undefined;
    if (typed && encoded && !node.data?.hProperties?.href && !node.data?.hProperties?.src) {
      typedUrls.set(encoded, typed);
    }
    return result;
  };
  return Object.fromEntries(types.map((type) => [type, handlerFor(type)]));
}

/** The HTML tree of a body, in which raw HTML is elements like any other, each with its line. */
export function toHtmlTree(markdown: MarkdownTree, context: RenderContext): HtmlTree {
  const { entry } = context;
  const typedUrls = new Map<string, string>();
  let hasRawHtml = false;
  const handlers: Handlers = {
    ...urlHandlers(typedUrls),
    ...defListHastHandlers,
    ...(dialectOf(context.settings).notesInNotes && everyCalledNote),
    code(state, node) {
      const pre = defaultHandlers.code(state, node);
      addAttributes(pre.properties, node.data?.preProperties ?? {});
      return pre;
    },
    paragraph(state, node) {
      const paragraph = defaultHandlers.paragraph(state, node);
      // A root, since the items of a list would be put on lines of their own.
      return node.data?.isBare ? ({ type: "root", children: paragraph.children } as never) : paragraph;
    },
    html(state, node) {
      hasRawHtml = true;
      return defaultHandlers.html(state, node);
    },
  };
  const converted = toHast(markdown, {
    allowDangerousHtml: true,
    clobberPrefix: "",
    // The variation selector keeps phones from drawing the arrow as an emoji.
    footnoteBackContent: (_, use) => `↩\uFE0E${use > 1 ? use : ""}`,
    handlers,
    passThrough: MDX_TYPES,
  }) as HtmlTree;
  const code = isMdxFile(entry.file) ? readPlainJsx(converted, context) : undefined;
  // Tags of JSX may be nested as a browser would not nest them, and so are parsed as HTML too.
  hasRawHtml ||= code?.hasHtml ?? false;
  // Without a file, the elements lose their positions.
  const tree = (
    hasRawHtml ? raw(converted, { file: new VFile(entry.body), passThrough: MDX_TYPES }) : converted
  ) as HtmlTree;
  tree.data = { ...tree.data, typedUrls };
  if (code) markCode(tree, code);
  return tree;
}
