import type { Content } from "../content/entry.js";
import { translationsOf } from "../content/translations.js";
import { memoized } from "../fs/memoize.js";
import { hreflangs, ownName } from "../locales/language-tags.js";
import { editionOf, editionsOf, type InEdition } from "../options/editions.js";
import type { Settings } from "../options/settings.js";
import type { LanguageLink, PageLanguage } from "../schema/results.js";
import { pageUrl } from "../urls/paths.js";
import { routes } from "../urls/routes.js";
import type { PlannedPage } from "./page-plan.js";

/** A page in one language. */
interface Version extends InEdition {
  path: string;
  /** Whether search engines are to list it at this address. */
  isIndexed: boolean;
}

/** Whether an entry asks search engines to list another address in its place. */
export function isCanonicalElsewhere(
  { canonical, path }: { canonical?: string; path: string },
  settings: Settings,
): boolean {
  return canonical !== undefined && canonical.replace(/\/$/, "") !== pageUrl(path, settings).replace(/\/$/, "");
}

/** By path, each page's versions. An entry's are its translations; a list's have the same path below their prefix. */
function findVersions(pages: PlannedPage[], content: Content, settings: Settings): Map<string, Version[]> {
  const versions = new Map<string, Version[]>();
  const lists = new Map<string, Version[]>();
  for (const { path, edition, template, file, isLaterPage } of pages) {
    if (file || isLaterPage || template === "not-found") continue;
    const alike = memoized(lists, path.slice(editionOf({ edition }, settings).basePath.length), () => []);
    alike.push({ path, edition, isIndexed: template !== "search" });
    versions.set(path, alike);
  }
  for (const entry of content.entries) {
    const all = [entry, ...translationsOf(entry, content.translations)].map((one) => ({
      path: one.path,
      edition: one.edition,
      isIndexed: one.status === "public" && !isCanonicalElsewhere(one, settings),
    }));
    versions.set(entry.path, all);
  }
  return versions;
}

/** Each language of the blog, at its home. */
export function languageHomes(settings: Settings): LanguageLink[] {
  return editionsOf(settings).map((edition) => ({
    lang: edition.locale,
    label: edition.own?.label ?? ownName(edition.locale),
    path: routes(edition).home,
    isTranslation: false,
  }));
}

/** Gives the function that tells where a page is in the blog's other languages. */
export function otherLanguages(
  pages: PlannedPage[],
  content: Content,
  settings: Settings,
): (path: string) => Omit<PageLanguage, "site"> {
  const versions = findVersions(pages, content, settings);
  const languages = languageHomes(settings);
  const editions = editionsOf(settings);
  const codes = hreflangs(languages.map(({ lang }) => lang));

  return (path) => {
    const found = languages.map((language, at) => ({
      ...language,
      version: versions.get(path)?.find(({ edition }) => edition === editions[at]?.edition),
    }));
    const indexed = found.flatMap(({ lang, version }, at) =>
      version?.isIndexed ? [{ lang: codes[at] ?? lang, path: version.path }] : [],
    );
    const [first, second] = indexed;
    const isNamed = first && second && indexed.some((version) => version.path === path);
    return {
      links: found.map(({ lang, label, path: home, version }) => ({
        lang,
        label,
        path: version?.path ?? home,
        isTranslation: Boolean(version),
      })),
      alternates: (isNamed ? [...indexed, { ...first, lang: "x-default" }] : []).map(({ lang, path }) => ({
        lang,
        url: pageUrl(path, settings),
      })),
    };
  };
}
