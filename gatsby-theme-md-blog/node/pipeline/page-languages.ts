import { otherLanguages } from "../blog/alternates.js";
import { navigationOf } from "../blog/navigation.js";
import type { EditionPlan } from "../blog/site-plan.js";
import { memoized } from "../fs/memoize.js";
import { closestLanguage } from "../locales/language-tags.js";
import { stringsFor } from "../locales/strings.js";
import { isMultilingual } from "../options/editions.js";
import type { HeadLink, PageLanguage } from "../schema/results.js";
import type { Run } from "./context.js";
import { describeEdition } from "./describe-site.js";

/** For any page of the site, the theme's or not. None where `mdBlogSite` already says it all. */
export type FindPageLanguage = (path: string) => PageLanguage | undefined;

/** Each page carries the site as its own language has it, so that it loads nothing of the others. */
export function pageLanguages(run: Run, fileLinks: HeadLink[]): FindPageLanguage {
  const { blog } = run;
  const { settings, content, plan } = blog;
  const { editions } = plan;
  const entries = new Map(content.entries.map((entry) => [entry.path, entry]));
  const sites = new Map<string, PageLanguage["site"]>();

  if (!isMultilingual(settings)) {
    return (path) => {
      const lang = entries.get(path)?.lang;
      if (!lang || closestLanguage(lang, [settings.locale])) return undefined;
      const site = memoized(sites, lang, () => ({ navigation: navigationOf(blog, editions[0], lang) }));
      return { site, links: [], alternates: [] };
    };
  }

  const described = new Map(editions.map((edition) => [edition, describeEdition(run, edition, fileLinks)]));
  const siteIn = (edition: EditionPlan, lang: string): PageLanguage["site"] => ({
    ...described.get(edition),
    navigation: navigationOf(blog, edition, lang),
    // The hooks fall back on the table of `locale`, so this one serves the whole page.
    strings: { [edition.locale]: stringsFor(lang, settings) },
  });
  const othersOf = otherLanguages(blog);
  return (path) => {
    const entry = entries.get(path);
    const edition = entry
      ? plan.editionOf(entry)
      : (editions.findLast(({ basePath }) => `${path}/`.startsWith(basePath)) ?? editions[0]);
    const lang = entry?.lang ?? edition.locale;
    return { site: memoized(sites, lang, () => siteIn(edition, lang)), ...othersOf(path) };
  };
}
