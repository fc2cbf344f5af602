/** The header's way to this page in another language, or else to that language's home: a link, or a menu of them. */
import * as React from "react";
import type { LanguageLink } from "gatsby-theme-md-blog";
import usePageLanguage from "../hooks/use-page-language";
import useStrings from "../hooks/use-strings";
import Link from "./link";

const GLOBE = "M21 12a9 9 0 1 1-18 0 9 9 0 0 1 18 0ZM3 12h18M12 3c-5 5-5 13 0 18 5-5 5-13 0-18Z";

const pointingAt = ({ lang, path }: LanguageLink): { path: string; lang: string; hrefLang: string } => ({
  path,
  lang,
  hrefLang: lang,
});

export default function LanguageSwitch(): React.ReactElement | null {
  const { links = [], site } = usePageLanguage() ?? {};
  const { text } = useStrings();
  const others = links.filter(({ lang }) => lang !== site?.locale);
  const [only, second] = others;
  if (!only) return null;

  // On the search page, browser/search-languages.ts adds the query to the links.
  const isSearch = links.some(({ path }) => path === site?.paths?.search);
  const keepsQuery = isSearch ? "" : undefined;
  const icon = (
    <svg className="md-blog-icon" viewBox="0 0 24 24" width="20" height="20" aria-hidden="true">
      <path d={GLOBE} />
    </svg>
  );
  if (!second) {
    return (
      <Link
        className="md-blog-language-switch md-blog-icon-button"
        aria-label={only.label}
        title={only.label}
        data-keeps-query={keepsQuery}
        {...pointingAt(only)}
      >
        {icon}
        <bdi>{only.label}</bdi>
      </Link>
    );
  }
  return (
    <details key={only.path} className="md-blog-language-switch" data-keeps-query={keepsQuery}>
      <summary className="md-blog-icon-button" aria-label={text("language")} title={text("language")}>
        {icon}
      </summary>
      <ul>
        {links.map((link) => (
          <li key={link.lang}>
            {others.includes(link) ? (
              <Link {...pointingAt(link)}>
                <bdi>{link.label}</bdi>
              </Link>
            ) : (
              <strong aria-current="true">{link.label}</strong>
            )}
          </li>
        ))}
      </ul>
    </details>
  );
}
