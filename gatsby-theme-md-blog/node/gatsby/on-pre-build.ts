import type { BuildArgs, PluginOptions } from "gatsby";
import { describeScheduled } from "../blog/scheduled.js";
import { contextOf, latestRun } from "./context.js";
import { checkFramedFiles } from "./framed-files.js";
import { hasFailed, printProblems } from "./print-problems.js";
import { supplyEngine } from "./supply-engine.js";

export async function onPreBuild(args: BuildArgs, options: PluginOptions): Promise<void> {
  const context = contextOf(args, options);
  const { checkSite } = await import("./check-site.js");
  const run = latestRun(context);
  const { content, settings } = run.blog;
  for (const line of describeScheduled(content.withheld, settings)) args.reporter.info(line);

  await checkSite(args, run);
  await checkFramedFiles(args, run);
  // Every problem is known by now, so a failing build need not wait for webpack.
  if (hasFailed(run)) printProblems(args, context);

  (await import("./publish.js")).createRedirects(args, run);
  await supplyEngine(args, options, run);
}
