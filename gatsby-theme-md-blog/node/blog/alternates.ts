import { translationsOf } from "../content/translations.js";
import { memoized } from "../fs/memoize.js";
import { hreflangs, ownName } from "../locales/language-tags.js";
import { belongsTo } from "../options/editions.js";
import type { LanguageLink, PageLanguage } from "../schema/results.js";
import { pageUrl } from "../urls/paths.js";
import type { Blog } from "./open-blog.js";
import type { EditionPlan, PageRoute, SitePlan } from "./plan-types.js";
import { termCounterparts } from "./term-counterparts.js";

/** By path, each page in all its languages. Two lists match by their section, or by their path below the prefix. */
function findVersions({ plan, content }: Blog): Map<string, PageRoute[]> {
  const pageOf = new Map(plan.pages.map((page) => [page.entry, page]));
  const lists = new Map<string, PageRoute[]>();
  const versions = new Map<string, PageRoute[]>();
  for (const page of plan.pages) {
    const { path, entry, list, template } = page;
    if (entry) {
      const translations = translationsOf(entry, content.translations).flatMap((one) => pageOf.get(one) ?? []);
      versions.set(path, [page, ...translations]);
    } else if (!list?.previousPath && template !== "not-found") {
      const name = list?.section ? `:${list.section}` : path.slice(plan.editionOf(page).basePath.length);
      const alike = memoized(lists, list?.kind === "home" ? ":" : name, () => []);
      alike.push(page);
      versions.set(path, alike);
    }
  }
  return versions;
}

/** Each language of the blog, at its home. */
export function languageHomes({ editions }: SitePlan): LanguageLink[] {
  return editions.map((edition) => ({
    lang: edition.locale,
    label: edition.own?.label ?? ownName(edition.locale),
    path: edition.paths.home,
    isTranslation: false,
  }));
}

/** Gives the function that tells where a page is in the blog's other languages. */
export function otherLanguages(blog: Blog): (path: string) => Omit<PageLanguage, "site"> {
  const { plan, settings } = blog;
  const versions = findVersions(blog);
  const languages = languageHomes(plan);
  const codes = hreflangs(languages.map(({ lang }) => lang));

  const pages = new Map(plan.pages.map((page) => [page.path, page]));

  /** For a list that is not the same page in another language, as a later page or a tag of another name is not. */
  function nearestList(path: string, edition: EditionPlan): string | undefined {
    const page = pages.get(path);
    if (!page?.list) return undefined;
    if (page.list.previousPath) return nearestList(page.list.previousPath, edition);
    const version = versions.get(path)?.find(belongsTo(edition));
    return (version ?? termCounterparts(plan.editionOf(page), edition, blog).get(path))?.path;
  }

  return (path) => {
    const nearest = plan.editions.map((edition) => nearestList(path, edition));
    const found = languages.map((language, at) => ({
      ...language,
      version: versions.get(path)?.find(({ edition }) => edition === plan.editions[at]?.edition),
    }));
    const indexed = found.flatMap(({ lang, version }, at) =>
      version?.isIndexed ? [{ lang: codes[at] ?? lang, path: version.path }] : [],
    );
    const [first, second] = indexed;
    const isNamed = first && second && indexed.some((version) => version.path === path);
    return {
      links: found.map(({ lang, label, path: home, version }, at) => ({
        lang,
        label,
        path: version?.path ?? nearest[at] ?? home,
        isTranslation: Boolean(version),
      })),
      alternates: (isNamed ? [...indexed, { ...first, lang: "x-default" }] : []).map(({ lang, path }) => ({
        lang,
        url: pageUrl(path, settings),
      })),
    };
  };
}
