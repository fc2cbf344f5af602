import { checkLinks, type LinkReport } from "../blog/check-links.js";
import type { CheckedReferences } from "../blog/check-references.js";
import { openBlog } from "../blog/open-blog.js";
import type { Entry, Translations } from "../content/entry.js";
import { memoryStore } from "../fs/store.js";
import { checkDrawings } from "../markdown/check-drawings.js";
import { loadUserPlugins } from "../markdown/user-plugins/load.js";
import { checkEmbeds } from "../markdown/wikilinks/check-embeds.js";
import type { Settings } from "../options/settings.js";
import { loadSiteFonts } from "../outputs/site-fonts.js";
import { hintAtFonts } from "../outputs/social-cards/card-text.js";
import { sortProblems } from "../problems/format.js";
import type { Problem, Report } from "../problems/problem.js";
import { shadowFolders } from "../shadows/shadowable.js";
import { createCodeFinder, guessForWebpack } from "./find-code.js";
import { createLookups, link, parse } from "./link.js";
import { findLogos } from "./logo.js";
import { settleHints } from "./settle-hints.js";
import { createSharedTrees } from "./trees.js";

export interface Findings extends LinkReport {
  /** Public or not. */
  entries: Entry[];
  translations: Translations;
}

interface CheckOptions {
  now: Date;
  /** That of the config which lists the theme, where shadows may be too. */
  configFolder?: string;
  concerns: (file: string) => boolean;
}

/** What a build would find, without Gatsby. The whole blog is read, and `concerns` picks the files to tell of. */
export async function checkBlog(
  settings: Settings,
  { now, configFolder = settings.root, concerns }: CheckOptions,
): Promise<Findings> {
  const blog = await openBlog(settings, { now, showUnpublished: false });
  const { content } = blog;
  const userPlugins = await loadUserPlugins(settings);
  const shadows = shadowFolders(settings.root, [{ resolve: configFolder }]);
  const codeFinder = createCodeFinder(settings.root, shadows, guessForWebpack([settings.root, configFolder]));
  const treeOf = createSharedTrees(blog, userPlugins.parse);
  const linking = { blog, treeOf, codeFinder, store: memoryStore(), version: "" };

  const checked: CheckedReferences[] = [];
  const hints: Problem[] = [];
  const drawings: Problem[] = [];
  for (const entry of content.entries) {
    const linked = await link(parse(entry, linking), linking);
    checked.push(linked.checked);
    if (concerns(entry.file)) drawings.push(...(await checkDrawings(entry, settings, linked.tree)));
    hints.push(...(await settleHints(linked, blog)));
  }

  const lookups = createLookups(linking);
  const inEmbeds: Problem[] = [];
  for (const entry of content.entries) {
    inEmbeds.push(...(await checkEmbeds(entry, settings, treeOf, lookups(entry))));
  }

  const inOptions: Problem[] = [];
  const report: Report = (problem) => inOptions.push(problem);
  await findLogos(blog, linking.store, report);
  hintAtFonts(content.entries, settings, loadSiteFonts(settings, report), report);

  const paths = blog.plan.routes.map((route) => route.path);
  // Only a build knows which other pages the site has.
  const links = await checkLinks(checked, { paths, translations: content.translations, judge: () => "unchecked" });

  const problems = [
    ...userPlugins.problems,
    ...inOptions,
    ...content.problems,
    ...checked.flatMap((one) => one.problems),
    ...inEmbeds,
    ...links.problems,
    ...hints,
    ...drawings,
  ];
  const isWanted = ({ file }: { file?: string }): boolean => !file || concerns(file);
  return {
    entries: [...content.entries, ...content.withheld].filter(isWanted),
    translations: content.translations,
    problems: sortProblems(problems.filter(isWanted)),
    unchecked: links.unchecked.filter(isWanted),
  };
}
