/** The links to the page before and the page after this one. */
import * as React from "react";
import type { List } from "gatsby-theme-md-blog";
import useSection from "../hooks/use-section";
import useStrings from "../hooks/use-strings";
import Icon from "./icon";
import Link from "./link";

/** Where this page is in its list. */
export type PaginationProps = Pick<List, "page" | "pageCount" | "previousPath" | "nextPath"> &
  Partial<Pick<List, "section">>;

export default function Pagination({
  page,
  pageCount,
  previousPath,
  nextPath,
  section,
}: PaginationProps): React.ReactElement | null {
  const { text } = useStrings();
  const isNewestFirst = (useSection(section)?.order ?? "newest") === "newest";
  if (pageCount < 2) return null;
  return (
    <nav className="md-blog-pagination" aria-label={text("pagination")}>
      {previousPath && (
        <Link path={previousPath} rel="prev">
          <Icon name="back" />
          {text(isNewestFirst ? "newerPosts" : "previous")}
        </Link>
      )}
      <span>{text("pageOf", { page, total: pageCount })}</span>
      {nextPath && (
        <Link path={nextPath} rel="next">
          {text(isNewestFirst ? "olderPosts" : "next")}
          <Icon name="forward" />
        </Link>
      )}
    </nav>
  );
}
