/** The search button of the header, and the dialog that it opens. */
import * as React from "react";
import { withPrefix } from "gatsby";
import useSite from "../hooks/use-site";
import useStrings from "../hooks/use-strings";
import { CustomElement } from "../internal/custom-element";
import Icon from "./icon";
import SearchBox from "./search-box";

export default function SearchButton(): React.ReactElement | null {
  const { paths, searchIndex } = useSite();
  const { text } = useStrings();
  if (!paths.search || !searchIndex) return null;
  return (
    <CustomElement name="md-blog-search-button">
      <a
        className="md-blog-icon-button"
        href={withPrefix(encodeURI(paths.search))}
        aria-label={text("search")}
        title={`${text("search")} (Ctrl+K, ⌘K)`}
        aria-keyshortcuts="Control+K Meta+K"
      >
        <Icon name="search" />
      </a>
      <dialog className="md-blog-search-dialog" aria-label={text("search")}>
        <SearchBox>
          <button className="md-blog-icon-button" type="button" data-close="" aria-label={text("close")}>
            <Icon name="close" />
          </button>
        </SearchBox>
      </dialog>
    </CustomElement>
  );
}
