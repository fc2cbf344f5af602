import path from "node:path";
import { memoized } from "../fs/memoize.js";
import { closestLanguage, languageTag } from "../locales/language-tags.js";
import type { LanguageOptions } from "./language-options.js";
import type { Settings } from "./settings.js";

/**
 * The blog in one of its languages. It is a whole set of settings, with that language's `locale` and `basePath`,
 * so that whatever makes a blog's lists, feeds or search index makes a language's.
 */
export interface Edition extends Settings {
  /** As `languages` spells it. None for the site's `locale`, which has no prefix. */
  edition?: string;
  /** What `languages` says of it. */
  own?: LanguageOptions;
}

/** A post, a page or a term. */
export interface InEdition {
  edition?: string;
}

/** The key of `languages` that means the site's `locale`: `en` does for `en-GB`, unless that is a key too. */
function keyOfLocale({ languages = {}, locale }: Settings): string | undefined {
  const keyOf = (tag: string | undefined): string | undefined =>
    Object.keys(languages).find((key) => languageTag(key) === tag);
  const bare = new Intl.Locale(locale).language;
  return keyOf(languageTag(locale)) ?? (closestLanguage(locale, [bare]) && keyOf(bare));
}

function makeEditions(settings: Settings): [Edition, ...Edition[]] {
  const { languages } = settings;
  if (!languages) return [settings];
  const mainKey = keyOfLocale(settings);
  const others = Object.entries(languages).filter(([key]) => key !== mainKey);
  return [
    { ...settings, own: mainKey ? languages[mainKey] : undefined },
    ...others.map(([key, own]) => ({
      ...settings,
      own,
      edition: key,
      locale: languageTag(key) ?? key,
      basePath: `${settings.basePath}${key}/`,
    })),
  ];
}

const made = new WeakMap<Settings, [Edition, ...Edition[]]>();

/** The site's own language first. A site that sets no `languages` has that one alone. Any edition knows them all. */
export function editionsOf(settings: Settings): [Edition, ...Edition[]] {
  return memoized(made, settings, () => {
    const editions = makeEditions(settings);
    for (const edition of editions) made.set(edition, editions);
    return editions;
  });
}

export const isMultilingual = (settings: Settings): boolean => editionsOf(settings).length > 1;

export function editionOf({ edition }: InEdition, settings: Settings): Edition {
  const editions = editionsOf(settings);
  return editions.find((one) => one.edition === edition) ?? editions[0];
}

/** The edition for a reader of this language, if the blog has one. */
export function editionIn(lang: string, settings: Settings): Edition | undefined {
  const editions = editionsOf(settings);
  const locale = closestLanguage(
    lang,
    editions.map((edition) => edition.locale),
  );
  return editions.find((edition) => edition.locale === locale);
}

export const belongsTo =
  ({ edition }: Edition) =>
  (item: InEdition): boolean =>
    item.edition === edition;

/** A folder of posts or of plain pages. */
export interface ContentFolder {
  kind: "post" | "page";
  /** Absolute. */
  folder: string;
  /** The language of all that is in it. */
  lang?: string;
}

/** The site's two, and those of each language. A folder that is named twice counts the first time. */
export function contentFolders(settings: Settings): ContentFolder[] {
  const folders: ContentFolder[] = [
    { kind: "post", folder: settings.contentPath },
    { kind: "page", folder: settings.pagesPath },
  ];
  for (const { own, locale: lang } of editionsOf(settings)) {
    if (own?.contentPath) folders.push({ kind: "post", folder: path.resolve(settings.root, own.contentPath), lang });
    if (own?.pagesPath) folders.push({ kind: "page", folder: path.resolve(settings.root, own.pagesPath), lang });
  }
  return folders.filter(({ folder }, at) => folders.findIndex((other) => other.folder === folder) === at);
}
