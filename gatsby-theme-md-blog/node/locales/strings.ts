import { en } from "./en.js";

export type PluralForms = Partial<Record<Intl.LDMLPluralRule, string>> & { other: string };

/** Every text of the interface, in one language. */
export type Strings = {
  [Key in keyof typeof en]: (typeof en)[Key] extends string ? string : string | PluralForms;
};

/** The table for a language tag. `strings` overrides it where that is the site's own language. */
export function stringsFor(lang: string, site: { locale: string; strings: Partial<Strings> }): Strings {
  return lang === site.locale ? { ...en, ...site.strings } : en;
}
