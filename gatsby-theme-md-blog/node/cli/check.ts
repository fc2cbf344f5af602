import fs from "node:fs";
import path from "node:path";
import { Command } from "commander";
import { isPublished } from "../content/status.js";
import { translationsOf } from "../content/translations.js";
import { inSite, isInside } from "../fs/folders.js";
import { contentFolders } from "../options/editions.js";
import type { Settings } from "../options/settings.js";
import type { Comparison } from "../pipeline/check-against.js";
import type { Findings } from "../pipeline/check-blog.js";
import { formatProblems, isFailure, plural } from "../problems/format.js";
import type { Problem } from "../problems/problem.js";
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
  const folder = isFile ? path.dirname(target) : target;
  // A post in a folder of its own takes its name from that folder.
  const contentPath = isFile && /^index\./i.test(path.basename(target)) ? path.dirname(folder) : folder;
  return { ...settings, contentPath };
}

function toJson(
  { translations, entries, problems, unchecked }: Findings,
  root: string,
  locale: string,
  comparison?: Comparison,
): string {
  const relative = <Item extends { file?: string }>(item: Item): Item => ({
    ...item,
    file: item.file && inSite(item.file, { root }),
  });
  const posts = entries.map((entry) => ({
    file: entry.file,
    kind: entry.kind,
    title: entry.title,
    date: entry.date?.instant ?? null,
    day: entry.date?.day ?? null,
    updated: entry.updated?.instant ?? null,
    url: entry.path,
    aliases: entry.aliases,
    lang: entry.lang ?? locale,
    translations: translationsOf(entry, translations).map((other) =>
      relative({ lang: other.lang ?? locale, file: other.file, url: other.path }),
    ),
    pinned: entry.pinned !== undefined,
    canonical: entry.canonical ?? null,
    tags: entry.tags,
    categories: entry.categories,
    series: entry.series ?? null,
    authors: entry.authors,
    summary: entry.summary ?? null,
    cover: entry.cover?.reference ?? null,
    public: isPublished(entry),
    status: entry.status,
  }));
  const lists = { problems: problems.map(relative), unchecked: unchecked.map(relative), posts: posts.map(relative) };
  const against = comparison && {
    ...comparison,
    lost: comparison.lost.map(relative),
    changed: comparison.changed.map(relative),
  };
  return JSON.stringify({ ...lists, against }, null, 2);
}

function toText({ entries, problems, unchecked }: Findings, root: string, all: boolean): string[] {
  const posts = entries.filter((entry) => entry.kind === "post");
  const withheld = posts.filter((post) => !isPublished(post)).length;
  const totals = `${plural(posts.length, "post")} (${withheld} not public) and ${plural(entries.length - posts.length, "page")}`;
  return [
    formatProblems(problems, { root, seeAll: all ? undefined : "Add --all to see the rest." }),
    ...(all ? unchecked.map(({ file, line, link }) => `unchecked  ${inSite(file, { root })}:${line}  ${link}`) : []),
    unchecked.length ? `${plural(unchecked.length, "link")} unchecked: only a build knows the site's other pages.` : "",
    `Checked ${totals}${problems.length ? "." : ": no problems."}`,
  ];
}

function describeComparison({ urls, lost, design, compared, changed }: Comparison): string[] {
  return [
    `Of ${plural(urls, "old URL")}, ${lost.length || "none"} would be lost.`,
    design.length
      ? `Not counted as lost: ${plural(design.length, "file")} of the old design's styles, scripts and fonts.`
      : "",
    compared ? `Of ${plural(compared, "page")} compared, the text differs in ${changed.length || "none"}.` : "",
  ];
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
  if (isFile && !findings.entries.length && !findings.problems.length) {
    const fix = "A post ends in .md or .markdown, and is not a README, an _index or a dot file.";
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
    .option("--all", "list every warning and unchecked link")
    .option("--against <old site>", "list what would be lost of a sitemap.xml, a list of URLs, or an output folder")
    .action(check);
}
