import type { Strings } from "gatsby-theme-md-blog";
import { pluralRules } from "./language";

export interface Translator {
  /** The language of the texts. */
  lang: string;
  /** The whole table. */
  strings: Strings;
  /** A text with its `{name}` marks filled in. `count` also chooses the plural form. */
  text: (key: keyof Strings, values?: Record<string, string | number>) => string;
  /** A whole number in the language's digits. */
  number: (value: number) => string;
}

export function createTranslator(lang: string, strings: Strings): Translator {
  const digits = Array.from(strings.digits);
  const number = (value: number): string => String(value).replace(/\d/g, (digit) => digits[Number(digit)] ?? digit);

  const text: Translator["text"] = (key, values = {}) => {
    const entry = strings[key];
    const count = Number(values.count);
    // The table may be borrowed from a language that has a singular where this one has none.
    const form = count === 1 ? "one" : pluralRules(lang).select(count);
    const pattern = typeof entry === "string" ? entry : (entry[form] ?? entry.other);
    return pattern.replace(/\{(\w+)\}/g, (mark, name: string) => {
      const value = values[name];
      return typeof value === "number" ? number(value) : typeof value === "string" ? value : mark;
    });
  };

  return { lang, strings, text, number };
}
