import type { SourceNodesArgs } from "gatsby";
import { cleanedFrontMatters } from "../content/cleaned-text.js";
import { writeSiteFiles } from "../outputs/head-links.js";
import { publishMathAssets, publishZoomScript } from "../outputs/page-assets.js";
import { publishProfiles } from "../pipeline/author-profiles.js";
import { buildBlog } from "../pipeline/build-blog.js";
import type { Run } from "../pipeline/context.js";
import { describeSite } from "../pipeline/describe-site.js";
import { pageLanguages } from "../pipeline/page-languages.js";
import type { FinishedEntry } from "../pipeline/publish.js";
import { withProgress } from "../pipeline/with-progress.js";
import type { GatsbyContext, SourcedBlog } from "./context.js";
import { sourceFiles } from "./files/source-files.js";
import { restorePageData } from "./internals/page-data.js";
import { forgetQueryResults } from "./internals/query-results.js";
import { gatsbyTools } from "./internals/tools.js";
import { beginRun } from "./interruptions.js";
import { entryNodeWriter } from "./nodes/entry-nodes.js";
import { writeListNodes } from "./nodes/list-nodes.js";
import { markdownNodeOf, writeFileNode } from "./nodes/markdown-nodes.js";
import { NodeWriter } from "./nodes/node-writer.js";

function downloadsOf(entries: FinishedEntry[]): { file: string; url: string }[] {
  return entries
    .flatMap(({ cover, socialImage }) => [cover, socialImage])
    .flatMap((image) => (image?.file && image.url ? [{ file: image.file, url: image.url }] : []));
}

async function writeMarkdownNodes(args: SourceNodesArgs, nodes: NodeWriter, { blog }: Run): Promise<void> {
  const { entries } = blog.content;
  const frontMatters = cleanedFrontMatters(entries);
  await withProgress(args, { title: "Sourcing posts" }, entries, (entry) =>
    writeFileNode(args, nodes, entry, frontMatters.get(entry.file) ?? "", blog.settings),
  );
}

/** Builds the blog, and gives Gatsby its nodes. */
export async function sourceBlog(args: SourceNodesArgs, context: GatsbyContext): Promise<SourcedBlog> {
  const { settings, latest: before } = context;
  if (!before) restorePageData(settings.root);
  const { wasInterrupted, generation } = (context.previousRun ??= beginRun(settings.root));
  const nodes = new NodeWriter(args, generation, before?.nodes);

  const { run, entries } = await buildBlog(context, args, gatsbyTools(args), async (run) => {
    // Before rendering, because users' plugins look for their files among the nodes.
    const files = sourceFiles(args, context, run.blog, downloadsOf(before?.entries ?? []));
    await Promise.all([writeMarkdownNodes(args, nodes, run), files]);
    return (entry) => markdownNodeOf(args, entry);
  });
  const { blog, outputs } = run;
  const downloads = downloadsOf(entries);
  if (downloads.length) await sourceFiles(args, context, blog, downloads);

  if (wasInterrupted && !before) await forgetQueryResults(args, blog.plan.pages);

  if (settings.images.zoom) await publishZoomScript(outputs.output);
  const hasMath = entries.some(({ body }) => body.hasMath);
  const mathStylesheet = hasMath ? await publishMathAssets(outputs.output, settings) : undefined;
  const findProfile = await publishProfiles(run);
  const writeEntryNode = entryNodeWriter(args, nodes, run, findProfile, entries, mathStylesheet);
  await withProgress(args, { title: "Linking posts" }, entries, writeEntryNode);
  await writeListNodes(args, nodes, run, findProfile);
  const fileLinks = await writeSiteFiles(outputs);
  await nodes.writeData("MdBlogSite", args.createNodeId("site"), await describeSite(run, fileLinks));
  await nodes.deleteLeftOvers();
  return { ...run, entries, nodes, languageOf: pageLanguages(run, fileLinks) };
}
