/** The top of every page: the site's logo and title, the navigation, the language switch, search and the light/dark toggle. */
import * as React from "react";
import useSite from "../hooks/use-site";
import LanguageSwitch from "./language-switch";
import Link from "./link";
import Logo from "./logo";
import Navigation from "./navigation";
import SchemeToggle from "./scheme-toggle";
import SearchButton from "./search-button";

export default function Header(): React.ReactElement {
  const { title, url, locale, paths, logo } = useSite();
  // Shown on paper.
  const address = /^https?:\/\/(.*?)\/?$/.exec(url)?.[1];
  return (
    <header className="md-blog-header" data-address={address}>
      <Link className="md-blog-site-title" path={paths.home} data-logo={logo ? "" : undefined}>
        <Logo />
        <bdi lang={locale}>{title}</bdi>
      </Link>
      <Navigation />
      <div className="md-blog-tools">
        <LanguageSwitch />
        <SearchButton />
        <SchemeToggle />
      </div>
    </header>
  );
}
