import fs from "node:fs";
import path from "node:path";
import { Command } from "commander";
import { isInside } from "../fs/folders.js";
import { contentFolders, sectionFolder } from "../options/folders.js";
import type { Settings } from "../options/settings.js";
import type { Comparison } from "../pipeline/check-against.js";
import { formatProblems, isFailure } from "../problems/format.js";
import type { Problem } from "../problems/problem.js";
import { describeComparison, toJson, toText } from "./check-report.js";
import { loadSiteSettings } from "./find-site.js";

interface Flags {
  json?: boolean;
  strict?: boolean;
  all?: boolean;
  against?: string;
}

/** The site's settings, with `target` as its posts unless it already is part of the site's content. */
function settingsFor(settings: Settings, target: string | undefined, isFile: boolean): Settings {
  if (!target || contentFolders(settings).some(({ folder }) => isInside(target, folder))) return settings;
  // What a section or an introduction is depends on its folder, so those are read where the site has them.
  const sections = Object.entries(settings.sections).map(
    ([name, section]) => [name, { ...section, contentPath: sectionFolder(name, settings) }] as const,
  );
  if ((sections.length || settings.intros) && isInside(settings.contentPath, target)) return settings;
  const folder = isFile ? path.dirname(target) : target;
  // A post in a folder of its own takes its name from that folder.
  const contentPath = isFile && /^index\./i.test(path.basename(target)) ? path.dirname(folder) : folder;
  return { ...settings, contentPath, sections: Object.fromEntries(sections) };
}

async function check(argument: string | undefined, flags: Flags, command: Command): Promise<void> {
  const target = argument === undefined ? undefined : path.resolve(argument);
  if (target && !fs.existsSync(target)) command.error(`error: no such file or folder: ${argument}`, { exitCode: 2 });
  if (flags.against !== undefined && !fs.existsSync(flags.against)) {
    const advice = /^https?:/.test(flags.against) ? ". Download it first" : "";
    command.error(`error: no such file or folder: ${flags.against}${advice}`, { exitCode: 2 });
  }
  const isFile = target !== undefined && fs.statSync(target).isFile();
  const site = await loadSiteSettings(process.cwd());
  const settings = settingsFor(site.settings, target, isFile);

  const [{ checkBlog }, { describeScheduled }] = await Promise.all([
    import("../pipeline/check-blog.js"),
    import("../blog/scheduled.js"),
  ]);
  const concerns = (file: string): boolean => !target || isInside(file, target);
  const findings = await checkBlog(settings, { now: new Date(), configFolder: site.configFolder, concerns });
  if (isFile && !findings.entries.length && !findings.problems.some(({ file }) => file)) {
    const fix =
      "A post ends in .md or .markdown, and is not a README or a dot file. An _index is read only as an introduction, " +
      "which needs a title or text, and outside a section intros: true.";
    findings.problems.push({
      severity: "error",
      kind: "not-a-post",
      file: target,
      message: "this file is not a post",
      fix,
    });
  }

  const root = process.cwd();
  let comparison: Comparison | undefined;
  let ofComparison: Problem[] = [];
  if (flags.against) {
    const { checkAgainst, problemsOf } = await import("../pipeline/check-against.js");
    comparison = await checkAgainst(path.resolve(flags.against), settings, site.pathPrefix);
    ofComparison = problemsOf(comparison);
  }
  const problems = [...findings.problems, ...ofComparison];
  const lines = flags.json
    ? [toJson({ ...findings, problems }, root, settings.locale, comparison)]
    : [
        ...describeScheduled(findings.entries, { ...settings, root }),
        ...toText(findings, root, flags.all ?? false),
        // In full, however many there are.
        ofComparison.length ? `\nAgainst ${flags.against}:\n\n${formatProblems(ofComparison, { root })}` : "",
        ...(comparison ? describeComparison(comparison) : []),
      ];
  console.log(lines.filter(Boolean).join("\n"));
  if (isFailure(problems, flags.strict ?? settings.strict)) process.exitCode = 1;
}

/** Prints the report on a site that `init` has written, and says whether it has errors. */
export async function checkNewSite(root: string): Promise<boolean> {
  const [{ settings }, { checkBlog }] = await Promise.all([
    loadSiteSettings(root),
    import("../pipeline/check-blog.js"),
  ]);
  const findings = await checkBlog(settings, { now: new Date(), concerns: () => true });
  console.log(toText(findings, root, false).filter(Boolean).join("\n"));
  return isFailure(findings.problems, false);
}

export function checkCommand(): Command {
  return new Command("check")
    .description("find the problems in your posts, without a build")
    .argument("[folder]", "a folder of posts, or one file (default: the site's content)")
    .option("--json", "print the problems, and each post as it was understood, as JSON")
    .option("--strict", "fail on a warning too")
    .option("--all", "list every warning, hint and unchecked link")
    .option("--against <old site>", "list what would be lost of a sitemap.xml, a list of URLs, or an output folder")
    .action(check);
}
