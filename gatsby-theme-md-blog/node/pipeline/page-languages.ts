import { otherLanguages } from "../blog/alternates.js";
import { navigationOf } from "../blog/navigation.js";
import type { PlannedPage } from "../blog/page-plan.js";
import { memoized } from "../fs/memoize.js";
import { closestLanguage } from "../locales/language-tags.js";
import { stringsFor } from "../locales/strings.js";
import { editionOf, editionsOf, isMultilingual, type Edition } from "../options/editions.js";
import type { HeadLink, PageLanguage } from "../schema/results.js";
import type { Run } from "./context.js";
import { describeEdition } from "./describe-site.js";

/** For any page of the site, the theme's or not. None where `mdBlogSite` already says it all. */
export type FindPageLanguage = (path: string) => PageLanguage | undefined;

/** Each page carries the site as its own language has it, so that it loads nothing of the others. */
export function pageLanguages(run: Run, pages: PlannedPage[], fileLinks: HeadLink[]): FindPageLanguage {
  const { settings, content } = run.blog;
  const editions = editionsOf(settings);
  const entries = new Map(content.entries.map((entry) => [entry.path, entry]));
  const sites = new Map<string, PageLanguage["site"]>();

  if (!isMultilingual(settings)) {
    return (path) => {
      const lang = entries.get(path)?.lang;
      if (!lang || closestLanguage(lang, [settings.locale])) return undefined;
      const site = memoized(sites, lang, () => ({ navigation: navigationOf(content, editions[0], lang) }));
      return { site, links: [], alternates: [] };
    };
  }

  const described = new Map(editions.map((edition) => [edition, describeEdition(run, edition, fileLinks)]));
  const siteIn = (edition: Edition, lang: string): PageLanguage["site"] => ({
    ...described.get(edition),
    navigation: navigationOf(content, edition, lang),
    // The hooks fall back on the table of `locale`, so this one serves the whole page.
    strings: { [edition.locale]: stringsFor(lang, settings) },
  });
  const othersOf = otherLanguages(pages, content, settings);
  return (path) => {
    const entry = entries.get(path);
    const edition = entry
      ? editionOf(entry, settings)
      : (editions.findLast(({ basePath }) => `${path}/`.startsWith(basePath)) ?? editions[0]);
    const lang = entry?.lang ?? edition.locale;
    return { site: memoized(sites, lang, () => siteIn(edition, lang)), ...othersOf(path) };
  };
}
