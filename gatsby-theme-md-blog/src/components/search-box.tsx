/** The search field and its results. */
import * as React from "react";
import useSite from "../hooks/use-site";
import useStrings from "../hooks/use-strings";
import { CustomElement } from "../internal/custom-element";
import Icon from "./icon";

export interface SearchBoxProps {
  /** Keeps the query in the page's address, as `?q=`. */
  inAddress?: boolean;
  /** Shown at the end of the field. */
  children?: React.ReactNode;
}

const NO_INDEX_IN_DEVELOP =
  "The search index is not ready. Reload in a moment, or try search with `gatsby build` and `gatsby serve`.";

export default function SearchBox({ inAddress, children }: SearchBoxProps): React.ReactElement | null {
  const { searchIndex } = useSite();
  const { text, strings } = useStrings();
  if (!searchIndex) return null;
  const settings = {
    index: searchIndex,
    inAddress,
    results: strings.searchResults,
    digits: strings.digits,
    nothing: strings.searchNothing,
    failed: process.env.NODE_ENV === "development" ? NO_INDEX_IN_DEVELOP : strings.searchFailed,
  };
  return (
    <CustomElement name="md-blog-search" settings={settings}>
      <form className="md-blog-search-form" role="search">
        <Icon name="search" />
        <input
          type="search"
          name="q"
          aria-label={text("search")}
          placeholder={text("searchPlaceholder")}
          autoComplete="off"
          enterKeyHint="search"
        />
        {children}
      </form>
      <p className="md-blog-search-status" role="status" />
      <ol className="md-blog-search-results" />
      <button className="md-blog-button" type="button" data-more="" hidden>
        {text("searchMore")}
      </button>
    </CustomElement>
  );
}
