import type { BuildArgs } from "gatsby";
import { describeScheduled } from "../blog/scheduled.js";
import { hasFailed, printProblems } from "./print-problems.js";
import { latestRun } from "./run.js";

export async function onPreBuild(args: BuildArgs): Promise<void> {
  const { checkSite } = await import("./check-site.js");
  const run = latestRun();
  const { content, settings } = run.workshop.blog;
  for (const line of describeScheduled(content.withheld, settings)) args.reporter.info(line);

  await checkSite(args, run);
  // Every problem is known by now, so a failing build need not wait for webpack.
  if (hasFailed(run)) printProblems(args, run);
}
