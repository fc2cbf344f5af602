/** The links in the head that name a page's translations for search engines. */
import * as React from "react";
import usePageLanguage from "../hooks/use-page-language";
import { HeadLink } from "../internal/head-tags";

export default function LanguageAlternates(): React.ReactElement {
  const alternates = usePageLanguage()?.alternates ?? [];
  return (
    <>
      {alternates.map(({ lang, url }) => (
        <HeadLink key={lang} rel="alternate" hrefLang={lang} href={url} />
      ))}
    </>
  );
}
