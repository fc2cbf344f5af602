/** With the `layout` option, the line above each page: the blog's title, navigation, language switch, search and feed. */
import * as React from "react";
import useSite from "../hooks/use-site";
import useStrings from "../hooks/use-strings";
import Icon from "./icon";
import LanguageSwitch from "./language-switch";
import Link from "./link";
import Navigation from "./navigation";
import SearchButton from "./search-button";

export default function BlogBar(): React.ReactElement {
  const { title, locale, paths } = useSite();
  const { text } = useStrings();
  return (
    <div className="md-blog-bar">
      <Link className="md-blog-bar-title" path={paths.home}>
        <bdi lang={locale}>{title}</bdi>
      </Link>
      <Navigation />
      <div className="md-blog-tools">
        <LanguageSwitch />
        <SearchButton />
        {paths.rss && (
          <Link className="md-blog-icon-button" path={paths.rss} aria-label={text("feed")} title={text("feed")}>
            <Icon name="feed" />
          </Link>
        )}
      </div>
    </div>
  );
}
