import type { Node, NodePluginArgs } from "gatsby";
import type { Entry } from "../content/entry.js";
import { createRenderer } from "../markdown/render.js";
import type { BuildContext, GatsbyTools, Run } from "./context.js";
import { link, parse } from "./link.js";
import { publish, type FinishedEntry } from "./publish.js";
import { read } from "./read.js";
import { render, type Renderer } from "./render.js";
import { withProgress } from "./with-progress.js";

/** Makes the nodes that gatsby-remark-* plugins expect, and gives the `MarkdownRemark` of any entry. */
export type SourceMarkdown = (run: Run) => Promise<(entry: Entry) => Node>;

/** Takes every post through five steps: read, parse, link, render and publish. Unchanged posts come from the cache. */
export async function buildBlog(
  context: BuildContext,
  gatsby: NodePluginArgs,
  tools: GatsbyTools,
  sourceMarkdown: SourceMarkdown,
): Promise<{ run: Run; entries: FinishedEntry[] }> {
  const run = await read(context, gatsby, tools);

  const all = run.blog.content.entries;
  const markdownNodeOf = await sourceMarkdown(run);
  const applyGatsbyPlugins = tools.connectRemarkPlugins(run.userPlugins, markdownNodeOf);
  const renderBody = createRenderer(run.userPlugins, run.treeOf, applyGatsbyPlugins);
  let rendered = 0;
  const status = (): string => `${rendered} rendered, ${all.length - rendered} unchanged`;
  const renderer: Renderer = (renderContext, tree) => {
    rendered++;
    return renderBody(renderContext, tree);
  };

  const entries = await withProgress(gatsby, { title: "Rendering posts", status }, all, async (entry) => {
    const parsed = parse(entry, run);
    const linked = await link(parsed, run);
    const body = await render(linked, run, renderer);
    return publish(linked, body, run);
  });
  await run.store.flush();
  return { run, entries };
}
