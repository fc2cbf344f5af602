/** A hook for the texts of the interface in the page's language: `text("postCount", { count: 2 })`. */
import * as React from "react";
import { PageLanguage } from "../internal/language";
import { createTranslator, type Translator } from "../internal/translate";
import useSite from "./use-site";

export type { Translator };

const OUTSIDE_A_PAGE =
  "With `languages`, the theme's texts come with each page. Use its components in a page or a shadow, not in a slice or around the page, or set `hydrate: false`.";

/**
 * The texts of the interface in the page's language.
 *
 * @param language The site's language or a post's. Default: that of the layout around the caller.
 */
export default function useStrings(language?: string): Translator {
  const { locale, strings } = useSite();
  const pageLanguage = React.useContext(PageLanguage);
  const lang = language ?? pageLanguage ?? locale;
  const table = strings[lang] ?? strings[locale];
  if (!table) throw new Error(OUTSIDE_A_PAGE);
  return React.useMemo(() => createTranslator(lang, table), [lang, table]);
}
