import { otherLanguages } from "../blog/alternates.js";
import { navigationOf } from "../blog/navigation.js";
import type { EditionPlan } from "../blog/plan-types.js";
import { memoized } from "../fs/memoize.js";
import { closestLanguage } from "../locales/language-tags.js";
import { stringsFor } from "../locales/strings.js";
import { isMultilingual } from "../options/editions.js";
import type { HeadLink, PageLanguage } from "../schema/results.js";
import type { Run } from "./context.js";
import { describeEdition } from "./describe-site.js";

/** For any page of the site, the theme's or not. None where `mdBlogSite` already says it all. */
export type FindPageLanguage = (path: string) => PageLanguage | undefined;

/** Each page carries the site as its own language and section have it, so that it loads nothing of the others. */
export function pageLanguages(run: Run, fileLinks: HeadLink[]): FindPageLanguage {
  const { blog } = run;
  const { settings, plan } = blog;
  const pages = new Map(plan.pages.map((page) => [page.path, page]));
  const othersOf = isMultilingual(settings) ? otherLanguages(blog) : undefined;
  const sites = new Map<string, PageLanguage["site"]>();

  // Cards are drawn when sourcing ends, which is before any page asks for its own.
  for (const edition of plan.editions) for (const one of edition.collections) run.cards.forList(one, edition);

  function siteIn(edition: EditionPlan, lang: string, section: string | undefined): PageLanguage["site"] {
    const described = describeEdition(run, edition, fileLinks, plan.collectionOf({ ...edition, section }));
    const navigation = navigationOf(blog, edition, lang);
    // The hooks fall back on the table of `locale`, so this one serves the whole page.
    if (othersOf) return { ...described, navigation, strings: { [edition.locale]: stringsFor(lang, settings) } };
    return {
      ...(!closestLanguage(lang, [settings.locale]) && { navigation }),
      ...(section && { paths: described.paths, headLinks: described.headLinks, shareImage: described.shareImage }),
    };
  }

  return (path) => {
    const page = pages.get(path);
    const edition = plan.editionOf(
      page ?? plan.editions.findLast(({ basePath }) => `${path}/`.startsWith(basePath)) ?? {},
    );
    const lang = page?.entry?.lang ?? edition.locale;
    const section = (page?.entry ?? page?.list)?.section;
    const site = memoized(sites, `${edition.edition} ${lang} ${section}`, () => siteIn(edition, lang, section));
    return Object.keys(site).length ? { site, links: [], alternates: [], ...othersOf?.(path) } : undefined;
  };
}
