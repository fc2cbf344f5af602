import * as React from "react";

/** The language of the page, where the layout was given one. */
export const PageLanguage = React.createContext<string | undefined>(undefined);

const RIGHT_TO_LEFT_SCRIPTS = ["Adlm", "Arab", "Hebr", "Mand", "Nkoo", "Rohg", "Samr", "Syrc", "Thaa"];

interface LanguageAttributes {
  lang: string;
  dir: "ltr" | "rtl";
}

function byLanguage<Value>(make: (lang: string) => Value): (lang: string) => Value {
  const made = new Map<string, Value>();
  return (lang) => {
    let value = made.get(lang);
    if (value === undefined) {
      try {
        value = make(lang);
      } catch {
        // `Intl` throws on a malformed tag, which must not cost the reader the page.
        value = make("en");
      }
      made.set(lang, value);
    }
    return value;
  };
}

/** `lang` and `dir`, to spread on an element. */
export const inLanguage = byLanguage((lang): LanguageAttributes => {
  const { script = "" } = new Intl.Locale(lang).maximize();
  return { lang, dir: RIGHT_TO_LEFT_SCRIPTS.includes(script) ? "rtl" : "ltr" };
});

/** Korean is cut at spaces only where it is marked as Korean, so a title mostly in Hangul is, in any post. */
export function titleLanguage<Lang>(title: string, lang: Lang): Lang | "ko" {
  const count = (letters: RegExp): number => title.match(letters)?.length ?? 0;
  return count(/\p{sc=Hangul}+/gu) * 2 >= Math.max(1, count(/\p{L}+/gu)) ? "ko" : lang;
}

/** Open Graph wants a language and a territory: `en_US` for `en`. Its `LA` is Latin America, and it has `eo_EO`. */
export const openGraphLocale = byLanguage((lang) => {
  const { language, region = "" } = new Intl.Locale(lang).maximize();
  return `${language}_${/^[A-Z]{2}$/.test(region) ? region : region === "419" ? "LA" : language.toUpperCase()}`;
});

export const pluralRules = byLanguage((lang) => new Intl.PluralRules(lang));

const dayFormat = (options: Intl.DateTimeFormatOptions): ((lang: string) => Intl.DateTimeFormat) =>
  byLanguage((lang) => new Intl.DateTimeFormat(lang, { timeZone: "UTC", month: "short", day: "numeric", ...options }));

/** Gregorian in every language, as the years of the archive are. */
export const dayWithoutYear = dayFormat({ calendar: "gregory" });
export const dayWithYear = dayFormat({ year: "numeric" });
