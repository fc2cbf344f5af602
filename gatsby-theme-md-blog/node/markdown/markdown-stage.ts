import type { Node, NodePluginArgs } from "gatsby";
import type { Root } from "mdast";
import type { Settings } from "../options/settings.js";
import type { RemarkProcessor } from "./blocks/micromark.js";
import { stepsAfterUserPlugins, stepsBeforeUserPlugins } from "./chain.js";
import type { MarkdownStep, RenderContext } from "./contract.js";
import { syntaxPlugins, takeParsed } from "./parse.js";
import { createTransformer, THEME_PLUGIN, type TransformerPlugin } from "./transformer.js";
import type { UserPlugins } from "./user-plugins/load.js";

/** One entry on its way through the transformer. */
interface Job {
  context: RenderContext;
  /** The whole body. A plugin may send fragments through the chain too, with `compiler.parseString`. */
  parsed?: Root;
  finished?: Root;
}

type PluginArgs = { markdownAST: Root; context: { job: Job } };

const themePlugin = (module: unknown): TransformerPlugin => ({ name: THEME_PLUGIN, module, pluginOptions: {} });

function asPlugin(steps: MarkdownStep[]): TransformerPlugin {
  return themePlugin(async ({ markdownAST, context: { job } }: PluginArgs) => {
    job.parsed ??= markdownAST;
    if (markdownAST === job.parsed) for (const step of steps) await step(markdownAST, job.context);
  });
}

/** Takes the tree away, so that the transformer has no HTML to make that nobody would read. */
function takeTree({ markdownAST, context: { job } }: PluginArgs): void {
  if (markdownAST !== job.parsed) return;
  job.finished = { ...markdownAST };
  markdownAST.children = [];
}

function parserPlugins(settings: Settings, user: UserPlugins): unknown[] {
  function reuseInspection(this: RemarkProcessor): void {
    const parse = this.Parser;
    this.Parser = (text, file) => takeParsed(text, settings) ?? parse(text, file);
  }
  const hasOwnSyntax =
    user.remarkSyntax.length > 0 ||
    user.gatsby.some(({ module, pluginOptions }) => module.setParserPlugins?.(pluginOptions).length);
  return [...syntaxPlugins(settings), ...(hasOwnSyntax ? user.remarkSyntax : [reuseInspection])];
}

/** From a body to its Markdown tree, after every plugin of the theme's and the user's. */
export function createMarkdownStage(
  gatsby: NodePluginArgs,
  settings: Settings,
  user: UserPlugins,
): (context: RenderContext, markdownNode: Node) => Promise<Root> {
  const transform = createTransformer(gatsby, [
    themePlugin({ setParserPlugins: () => parserPlugins(settings, user) }),
    asPlugin(stepsBeforeUserPlugins),
    ...user.gatsby,
    asPlugin([user.remark, ...stepsAfterUserPlugins]),
    themePlugin(takeTree),
  ]);
  let jobCount = 0;
  return async (context, markdownNode) => {
    const job: Job = { context };
    // The transformer gives two nodes with one digest one tree, but equal bodies in two folders mean different files.
    const contentDigest = `${markdownNode.internal.contentDigest}-${++jobCount}`;
    const internal = { ...markdownNode.internal, content: context.entry.body, contentDigest };
    await transform({ ...markdownNode, internal }, { job });
    if (!job.finished) throw new Error("gatsby-transformer-remark did not run the theme's plugins");
    return job.finished;
  };
}
