import type { NodePluginArgs } from "gatsby";
import { THEME } from "../fs/theme-name.js";
import { formatProblems, isFailure } from "../problems/format.js";
import { latestRun, type GatsbyContext, type SourcedBlog } from "./context.js";
import { gatsbyState } from "./internals/state.js";

export function hasFailed({ problems, blog }: SourcedBlog): boolean {
  return isFailure(problems, blog.settings.strict);
}

/** Prints the one report, and ends a build that it fails. Develop carries on, and prints it again when it changes. */
export function printProblems(args: NodePluginArgs, context: GatsbyContext): void {
  const run = latestRun(context);
  const { root, strict } = run.blog.settings;
  const seeAll = gatsbyState(args).program.verbose
    ? undefined
    : "To see them all, add --verbose or run `md-blog check --all`.";
  const report = formatProblems(run.problems, { root, seeAll });
  if (report === context.printed) return;
  context.printed = report;

  const onlyHints = run.problems.every(({ severity }) => severity === "hint");
  const headline = onlyHints ? "has hints" : `found problems${strict ? ", and `strict` is set" : ""}`;
  const text = `${THEME} ${headline}:\n\n${report}\n`;
  if (!report) args.reporter.info(`${THEME}: no problems left`);
  else if (onlyHints) args.reporter.info(text);
  else if (!hasFailed(run)) args.reporter.warn(text);
  else if (context.isDeveloping) args.reporter.error(text);
  else args.reporter.panic(text);
}
