import type { BuildArgs } from "gatsby";
import { pathKey } from "../urls/paths.js";
import { endRun } from "./interruptions.js";
import { printProblems } from "./print-problems.js";
import { latestRun } from "./run.js";
import { gatsbyState } from "./site-settings.js";

export async function onPostBuild(args: BuildArgs): Promise<void> {
  const { mendBuiltPages, writeSiteOutputs } = await import("./publish.js");
  const run = latestRun();
  const activity = args.reporter.activityTimer("Writing feeds, social cards and the search index");
  activity.start();
  mendBuiltPages(args, run);
  await Promise.all([writeSiteOutputs(args, run), run.background]);
  activity.end();

  // A page may now stand where the theme once wrote a redirect.
  const pages = new Set([...gatsbyState(args).pages.keys()].map(pathKey));
  run.workshop.outputs.output.sweep((path) => pages.has(pathKey(path)));
  printProblems(args, run);
  endRun(run.workshop.blog.settings.root);
}
