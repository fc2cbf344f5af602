import { ar } from "./ar.js";
import { de } from "./de.js";
import { en } from "./en.js";
import { es } from "./es.js";
import { fr } from "./fr.js";
import { ja } from "./ja.js";

export type PluralForms = Partial<Record<Intl.LDMLPluralRule, string>> & { other: string };

/** Every text of the interface, in one language. */
export type Strings = {
  [Key in keyof typeof en]: (typeof en)[Key] extends string ? string : string | PluralForms;
};

export type Translation = Omit<Strings, "digits">;

/** By language subtag. */
export const translations = new Map<string, Translation>(Object.entries({ ar, de, en, es, fr, ja }));

const languageOf = (tag: string): string => tag.toLowerCase().replace(/[-_].*/s, "");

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

/**
 * The table for a language tag: `pt-BR` takes that of `pt`. The site's own language gets `strings` on top.
 * A language with no table borrows the site's, which its readers are likelier to know than English.
 */
export function stringsFor(lang: string, site: { locale: string; strings: Partial<Strings> }): Strings {
  const language = languageOf(lang);
  const own = language === languageOf(site.locale) ? undefined : translations.get(language);
  if (own) return { ...own, digits: digitsOf(lang) };
  const overrides = Object.entries(site.strings).filter(([, text]) => text !== undefined);
  return {
    ...(translations.get(languageOf(site.locale)) ?? en),
    digits: digitsOf(site.locale),
    ...Object.fromEntries(overrides),
  };
}
