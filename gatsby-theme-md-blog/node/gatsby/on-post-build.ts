import type { BuildArgs, PluginOptions } from "gatsby";
import { pathKey } from "../urls/paths.js";
import { contextOf, latestRun } from "./context.js";
import { engineQueries } from "./internals/engine.js";
import { setPageDataAside } from "./internals/page-data.js";
import { endRun } from "./interruptions.js";
import { checkMdxPages } from "./mdx-modules.js";
import { printProblems } from "./print-problems.js";
import { gatsbyState } from "./internals/state.js";

export async function onPostBuild(args: BuildArgs, options: PluginOptions): Promise<void> {
  const context = contextOf(args, options);
  const { mendBuiltPages, writeSiteOutputs } = await import("./publish.js");
  const { cleanQueriedFiles, removeLegacyBundles } = await import("./files/private-files.js");
  const run = latestRun(context);
  const activity = args.reporter.activityTimer("Writing feeds, social cards and the search index");
  activity.start();
  mendBuiltPages(args, run, context.previousRun?.finishedBeforeMs);
  await Promise.all([writeSiteOutputs(args, run), run.background, run.publisher.keepImages()]);
  activity.end();

  await cleanQueriedFiles(args, run);
  if (run.blog.settings.markdown.mdx) removeLegacyBundles(run, context.bundled);
  // A page may now stand where the theme once wrote a redirect.
  const pages = new Set([...gatsbyState(args).pages.keys()].map(pathKey));
  run.outputs.output.sweep((path) => pages.has(pathKey(path)) || context.bundled.has(path));
  checkMdxPages(run);
  printProblems(args, context);
  endRun(run.blog.settings.root);
  // At the very end, since later plugins and an adapter may read it.
  if (context.hasNoRuntime && !engineQueries(args).length) {
    process.once("exit", () => setPageDataAside(run.blog.settings.root));
  }
}
