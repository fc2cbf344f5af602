/** The links in the header, from the `navigation` option, with their submenus. */
import * as React from "react";
import type { NavigationLink } from "gatsby-theme-md-blog";
import useSite from "../hooks/use-site";
import useStrings from "../hooks/use-strings";
import Link from "./link";

/** Whether the links would take more than about two lines of a phone. */
const isLong = (links: NavigationLink[]): boolean =>
  links.length > 6 || links.map(({ label }) => label).join("").length > 60;

function Item({ label, url, lang, children }: NavigationLink): React.ReactElement {
  const language = { lang: lang ?? undefined };
  // A parent with no page of its own has its first child's URL, and only opens the submenu.
  const isLink = url !== children?.[0]?.url;
  return (
    <li>
      {isLink && (
        <Link url={url} {...language}>
          {label}
        </Link>
      )}
      {children?.[0] && (
        <details className="md-blog-submenu" name="md-blog-submenu">
          <summary {...language}>{isLink ? <span className="md-blog-visually-hidden">{label}</span> : label}</summary>
          <ul>
            {children.map((child, index) => (
              <Item key={index} {...child} />
            ))}
          </ul>
        </details>
      )}
    </li>
  );
}

export default function Navigation(): React.ReactElement | null {
  const { navigation, locale } = useSite();
  const { text } = useStrings();
  if (!navigation.length) return null;
  return (
    <nav className="md-blog-navigation" aria-label={text("mainNavigation")}>
      {/* The list is after it and not in it, since a wide screen shows the list while this is closed. */}
      {isLong(navigation) && (
        <details className="md-blog-menu">
          <summary>{text("menu")}</summary>
        </details>
      )}
      <ul lang={locale}>
        {navigation.map((link, index) => (
          <Item key={index} {...link} />
        ))}
      </ul>
    </nav>
  );
}
