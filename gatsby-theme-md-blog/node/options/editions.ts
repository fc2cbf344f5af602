import { memoized } from "../fs/memoize.js";
import { closestLanguage, languageTag } from "../locales/language-tags.js";
import type { LanguageOptions } from "./language-options.js";
import type { Settings } from "./settings.js";

/** One of the blog's languages. */
export interface Edition {
  /** As `languages` spells it. None for the site's `locale`, which has no prefix. */
  edition?: string;
  locale: string;
  /** The blog's, followed by this language's prefix. */
  basePath: string;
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
  const { languages = {}, locale, basePath } = settings;
  const mainKey = keyOfLocale(settings);
  const others = Object.entries(languages).filter(([key]) => key !== mainKey);
  return [
    { locale, basePath, own: mainKey ? languages[mainKey] : undefined },
    ...others.map(([key, own]) => ({
      own,
      edition: key,
      locale: languageTag(key) ?? key,
      basePath: `${basePath}${key}/`,
    })),
  ];
}

const made = new WeakMap<Settings, [Edition, ...Edition[]]>();

/** The site's own language first. A site that sets no `languages` has that one alone. */
export function editionsOf(settings: Settings): [Edition, ...Edition[]] {
  return memoized(made, settings, () => makeEditions(settings));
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
