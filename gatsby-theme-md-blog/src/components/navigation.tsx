/** The links in the header, from the `navigation` option. */
import * as React from "react";
import useSite from "../hooks/use-site";
import useStrings from "../hooks/use-strings";
import Link from "./link";

export default function Navigation(): React.ReactElement | null {
  const { navigation, locale } = useSite();
  const { text } = useStrings();
  if (!navigation.length) return null;
  return (
    <nav className="md-blog-navigation" aria-label={text("mainNavigation")}>
      <ul lang={locale}>
        {navigation.map(({ label, url, lang }, index) => (
          <li key={index}>
            <Link url={url} lang={lang ?? undefined}>
              {label}
            </Link>
          </li>
        ))}
      </ul>
    </nav>
  );
}
