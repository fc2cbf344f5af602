import type { NodePluginArgs } from "gatsby";
import { formatProblems, isFailure } from "../problems/format.js";
import { THEME } from "../theme-name.js";
import type { Run } from "./run.js";
import { gatsbyState, isDeveloping } from "./site-settings.js";

let printed = "";

export function hasFailed({ problems, workshop }: Run): boolean {
  return isFailure(problems, workshop.blog.settings.strict);
}

/** Prints the one report, and ends a build that it fails. Develop carries on, and prints it again when it changes. */
export function printProblems(args: NodePluginArgs, run: Run): void {
  const { root, strict } = run.workshop.blog.settings;
  const seeAll = gatsbyState(args).program.verbose
    ? undefined
    : "To see them all, add --verbose or run `md-blog check --all`.";
  const report = formatProblems(run.problems, { root, seeAll });
  if (report === printed) return;
  printed = report;

  const text = `${THEME} found problems${strict ? ", and `strict` is set" : ""}:\n\n${report}\n`;
  if (!report) args.reporter.info(`${THEME}: no problems left`);
  else if (!hasFailed(run)) args.reporter.warn(text);
  else if (isDeveloping()) args.reporter.error(text);
  else args.reporter.panic(text);
}
