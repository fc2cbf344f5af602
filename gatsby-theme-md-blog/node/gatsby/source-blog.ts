import type { SourceNodesArgs } from "gatsby";
import { describeSite } from "../blog/describe-site.js";
import { finishEntry, type FinishedEntry } from "../blog/finish-entry.js";
import { planPages } from "../blog/page-plan.js";
import type { Workshop } from "../blog/workshop.js";
import { cleanedTexts } from "../content/cleaned-text.js";
import { publishMathAssets } from "../markdown/blocks/math-assets.js";
import { createRenderer } from "../markdown/render.js";
import { loadUserPlugins, type UserPlugins } from "../markdown/user-plugins/load.js";
import type { Settings } from "../options/settings.js";
import type { Problem } from "../problems/problem.js";
import { sourceFiles } from "./files/source-files.js";
import { beginRun, forgetQueryResults } from "./interruptions.js";
import { entryNodeWriter } from "./nodes/entry-nodes.js";
import { writeListNodes } from "./nodes/list-nodes.js";
import { markdownNodeOf, writeFileNode } from "./nodes/markdown-nodes.js";
import { NodeWriter } from "./nodes/node-writer.js";
import { openWorkshop } from "./open-workshop.js";
import type { Run } from "./run.js";
import { gatsbyState } from "./site-settings.js";
import { withProgress } from "./with-progress.js";

function finishEntries(args: SourceNodesArgs, workshop: Workshop, userPlugins: UserPlugins): Promise<FinishedEntry[]> {
  const { content } = workshop.blog;
  const render = createRenderer(args, userPlugins);
  let rendered = 0;
  const status = (): string => `${rendered} rendered, ${content.entries.length - rendered} unchanged`;
  return withProgress(args, { title: "Rendering posts", status }, content.entries, (entry) =>
    finishEntry(entry, workshop, userPlugins.parse, (context, parsed) => {
      rendered++;
      return render(context, markdownNodeOf(args, entry), parsed);
    }),
  );
}

function downloadsOf(entries: FinishedEntry[]): { file: string; url: string }[] {
  return entries
    .flatMap(({ cover, socialImage }) => [cover, socialImage])
    .flatMap((image) => (image?.file && image.url ? [{ file: image.file, url: image.url }] : []));
}

/** Reads, renders and sources the whole blog. What has not changed since `before`, or the last build, costs little. */
export async function sourceBlog(args: SourceNodesArgs, settings: Settings, before: Run | undefined): Promise<Run> {
  const problems: Problem[] = [];
  const configFolders = [settings.root, ...gatsbyState(args).flattenedPlugins.map((plugin) => plugin.resolve)];
  const userPlugins = await loadUserPlugins(settings, configFolders);
  const workshop = await openWorkshop(args, settings, userPlugins.digest, (problem) => problems.push(problem));
  const { blog, outputs } = workshop;
  const { content, index } = blog;
  const pages = planPages(content, settings);
  const { wasInterrupted, generation } = beginRun(settings.root);
  if (wasInterrupted && !before)
    await forgetQueryResults(
      args,
      pages.map(({ path }) => path),
    );
  const nodes = new NodeWriter(args, generation);

  const texts = cleanedTexts(content.entries);
  const skip = new Set([...content.entries, ...content.withheld].map((entry) => entry.file));
  await Promise.all([
    withProgress(args, { title: "Sourcing posts" }, content.entries, (entry) =>
      writeFileNode(args, nodes, entry, texts.get(entry.file) ?? "", settings),
    ),
    // Before rendering, because users' plugins look for their files among the nodes.
    sourceFiles(args, settings, index, { skip, downloads: downloadsOf(before?.entries ?? []) }),
  ]);

  const entries = await finishEntries(args, workshop, userPlugins);
  const downloads = downloadsOf(entries);
  if (downloads.length) await sourceFiles(args, settings, index, { skip, downloads });

  const hasMath = entries.some(({ body }) => body.hasMath);
  const mathStylesheet = hasMath ? await publishMathAssets(outputs.output, settings) : undefined;
  await withProgress(args, { title: "Linking posts" }, entries, entryNodeWriter(args, nodes, content, mathStylesheet));
  await writeListNodes(args, nodes, blog);
  await nodes.writeData("MdBlogSite", args.createNodeId("site"), await describeSite(workshop));
  await nodes.deleteLeftOvers(before?.nodes);

  for (const found of [content, userPlugins, ...entries.map((one) => one.examination)])
    found.problems.forEach(workshop.report);
  return { workshop, entries, nodes, problems, pages };
}
