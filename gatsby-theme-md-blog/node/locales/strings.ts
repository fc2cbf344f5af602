import { en, type PluralForms, type Strings, type Translation } from "./en.js";
import { closestLanguage } from "./language-tags.js";
import { tables } from "./tables.js";

export type { PluralForms, Strings };

export const translations = new Map<string, Translation>(Object.entries(tables));

function tableOf(tag: string): Translation | undefined {
  // `no` is Norwegian in either of its written forms.
  return translations.get(closestLanguage(tag.replace(/^no\b/i, "nb"), [...translations.keys()]) ?? "");
}

export const hasTranslation = (tag: string): boolean => tableOf(tag) !== undefined;

function formatDigits(lang: string): string {
  try {
    const format = new Intl.NumberFormat([lang, "en"]);
    return Array.from({ length: 10 }, (_, digit) => format.format(digit)).join("");
  } catch {
    return en.digits;
  }
}

const knownDigits = new Map<string, string>();

/** Remembered, because making a number format is slow and every post asks. */
function digitsOf(lang: string): string {
  const digits = knownDigits.get(lang) ?? formatDigits(lang);
  knownDigits.set(lang, digits);
  return digits;
}

interface Site {
  locale: string;
  strings: Partial<Strings>;
  languages?: Record<string, { strings?: Partial<Strings> }>;
}

const given = (strings: Partial<Strings> = {}): Partial<Strings> =>
  Object.fromEntries(Object.entries(strings).filter(([, text]) => text !== undefined));

/**
 * The table for a language tag: `de-AT` takes that of `de`. The site's own language gets `strings` on top, and each of
 * `languages` its own. A language with no table borrows the site's, which its readers are likelier to know than English.
 */
export function stringsFor(lang: string, { locale, strings, languages = {} }: Site): Strings {
  const [table, sitesTable] = [tableOf(lang), tableOf(locale)];
  const key = closestLanguage(lang, [...Object.keys(languages), locale]) ?? "";
  const own = languages[key] ?? (key === locale ? languages[locale.replace(/-.*/, "")] : undefined);
  const base =
    table && table !== sitesTable
      ? { ...table, digits: digitsOf(lang) }
      : { ...(sitesTable ?? en), digits: digitsOf(own ? lang : locale), ...given(strings) };
  return { ...base, ...given(own?.strings) };
}
