import type { Node } from "gatsby";
import type { Root } from "mdast";
import { isMdxFile } from "../fs/file-kinds.js";
import { THEME } from "../fs/theme-name.js";
import { stepsAfterUserPlugins, stepsBeforeUserPlugins } from "./chain.js";
import type { RenderContext } from "./types.js";
import type { UserPlugins } from "./user-plugins/load.js";

/** A gatsby-remark-* plugin, as Gatsby hands it to the transformer. */
export interface TransformerPlugin {
  name: string;
  module: unknown;
  pluginOptions: unknown;
}

/** Has the transformer parse a node and run its plugins on it. Each gets `extra` in its `context`. */
export type Transform = (node: Node, extra: object) => Promise<unknown>;

export type CreateTransformer = (plugins: TransformerPlugin[]) => Transform;

/** One entry on its way through the transformer. */
interface Job {
  context: RenderContext;
  /** The tree that waits for the transformer. */
  given: Root;
  /** The whole body. A plugin may send fragments through the chain too, with `compiler.parseString`. */
  parsed?: Root;
  finished?: Root;
}

type PluginArgs = { markdownAST: Root; markdownNode: Node; context: { job: Job } };

const themePlugin = (module: unknown): TransformerPlugin => ({ name: THEME, module, pluginOptions: {} });

async function runFirstSteps(
  { markdownAST, markdownNode, context: { job } }: PluginArgs,
  user: UserPlugins,
): Promise<void> {
  if (job.parsed) return;
  job.parsed = markdownAST;
  // The tree's offsets are into the text that was parsed, which a plugin's `mutateSource` may have changed.
  const entry = { ...job.context.entry, body: markdownNode.internal.content ?? "" };
  // Such a text was parsed with no word of whose it is.
  if (markdownAST !== job.given && (entry.wikilinks || isMdxFile(entry.file)))
    Object.assign(markdownAST, user.parse(entry.body, entry));
  for (const step of stepsBeforeUserPlugins) await step(markdownAST, { ...job.context, entry });
}

async function runLastSteps({ markdownAST, context: { job } }: PluginArgs, user: UserPlugins): Promise<void> {
  if (markdownAST !== job.parsed) return;
  for (const step of [user.remark, ...stepsAfterUserPlugins]) await step(markdownAST, job.context);
  job.finished = { ...markdownAST };
  // So that the transformer has no HTML to make that nobody would read.
  markdownAST.children = [];
}

/** Runs on a parsed body every Markdown plugin of the theme's and the user's. */
export function createMarkdownStage(
  createTransformer: CreateTransformer,
  user: UserPlugins,
): (context: RenderContext, markdownNode: Node, tree: Root) => Promise<Root> {
  // The transformer asks its parser for a text and says no more, so the parsed bodies wait here.
  const waiting = new Map<Root, string>();
  function handOver(text: string): Root {
    const [tree] = [...waiting].find(([, body]) => body === text) ?? [user.parse(text)];
    waiting.delete(tree);
    return tree;
  }
  function useOurParser(this: { Parser: unknown }): void {
    this.Parser = (text: string) => handOver(text);
  }
  const transform = createTransformer([
    themePlugin({ setParserPlugins: () => [useOurParser] }),
    themePlugin((args: PluginArgs) => runFirstSteps(args, user)),
    ...user.gatsby,
    themePlugin((args: PluginArgs) => runLastSteps(args, user)),
  ]);
  let jobCount = 0;
  return async (context, markdownNode, tree) => {
    const job: Job = { context, given: tree };
    // The transformer gives two nodes with one digest one tree, but equal bodies in two folders mean different files.
    const contentDigest = `${markdownNode.internal.contentDigest}-${++jobCount}`;
    const internal = { ...markdownNode.internal, content: context.entry.body, contentDigest };
    waiting.set(tree, context.entry.body);
    await transform({ ...markdownNode, internal }, { job }).finally(() => waiting.delete(tree));
    if (!job.finished) throw new Error("gatsby-transformer-remark did not run the theme's plugins");
    return job.finished;
  };
}
