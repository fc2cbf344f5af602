import type { Node, NodePluginArgs } from "gatsby";
import type { Root } from "mdast";
import type { Entry } from "../../content/entry.js";
import { isMdxFile } from "../../fs/file-kinds.js";
import { THEME } from "../../fs/theme-name.js";
import type { ApplyGatsbyPlugins, MarkdownStep, RenderContext } from "../../markdown/types.js";
import type { UserPlugins } from "../../markdown/user-plugins/load.js";
import { createTransformer, type TransformerPlugin } from "./transformer.js";

/** One entry on its way through the transformer. */
interface Job {
  context: RenderContext;
  firstSteps: MarkdownStep;
  /** The theme's tree of the body, which the transformer gets in place of parsing. */
  given: Root;
  /** The tree of the whole body. A plugin may send fragments through the plugins too, with `compiler.parseString`. */
  parsed?: Root;
  finished?: Root;
}

type PluginArgs = { markdownAST: Root; markdownNode: Node; context: { job: Job } };

const themePlugin = (module: unknown): TransformerPlugin => ({ name: THEME, module, pluginOptions: {} });

function startJob({ markdownAST, markdownNode, context: { job } }: PluginArgs, user: UserPlugins): void {
  if (job.parsed) return;
  job.parsed = markdownAST;
  // The tree's offsets are into the text that was parsed, which a plugin's `mutateSource` may have changed.
  const entry = { ...job.context.entry, body: markdownNode.internal.content ?? "" };
  // A plugin changed the source, so it was parsed without MDX or wikilinks. Parse it again.
  if (markdownAST !== job.given && (entry.wikilinks || isMdxFile(entry.file)))
    Object.assign(markdownAST, user.parse(entry.body, entry));
  job.firstSteps(markdownAST, { ...job.context, entry });
}

function finishJob({ markdownAST, context: { job } }: PluginArgs): void {
  if (markdownAST !== job.parsed) return;
  job.finished = { ...markdownAST };
  // The transformer goes on to write HTML that nobody reads. An empty tree makes that free.
  markdownAST.children = [];
}

/** Has gatsby-transformer-remark call the user's gatsby-remark-* plugins on a tree that the theme has parsed. */
export function connectRemarkPlugins(
  gatsby: NodePluginArgs,
  user: UserPlugins,
  markdownNodeOf: (entry: Entry) => Node,
): ApplyGatsbyPlugins {
  // The transformer gives its parser only a text, so the parsed bodies wait here to be found by their text.
  const waiting = new Map<Root, string>();
  function handOver(text: string): Root {
    const [tree] = [...waiting].find(([, body]) => body === text) ?? [user.parse(text)];
    waiting.delete(tree);
    return tree;
  }
  function useOurParser(this: { Parser: unknown }): void {
    this.Parser = (text: string) => handOver(text);
  }
  const transform = createTransformer(gatsby, [
    themePlugin({ setParserPlugins: () => [useOurParser] }),
    themePlugin((args: PluginArgs) => startJob(args, user)),
    ...user.gatsby,
    themePlugin(finishJob),
  ]);
  let jobCount = 0;
  return async (tree, context, firstSteps) => {
    const markdownNode = markdownNodeOf(context.entry);
    const job: Job = { context, firstSteps, given: tree };
    // The transformer gives two nodes with one digest one tree, but equal bodies in two folders mean different files.
    const contentDigest = `${markdownNode.internal.contentDigest}-${++jobCount}`;
    const internal = { ...markdownNode.internal, content: context.entry.body, contentDigest };
    waiting.set(tree, context.entry.body);
    await transform({ ...markdownNode, internal }, { job }).finally(() => waiting.delete(tree));
    if (!job.finished) throw new Error("gatsby-transformer-remark did not run the theme's plugins");
    return job.finished;
  };
}
