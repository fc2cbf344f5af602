/** The links to the newer and the older page of a list. */
import * as React from "react";
import type { List } from "gatsby-theme-md-blog";
import useStrings from "../hooks/use-strings";
import Icon from "./icon";
import Link from "./link";

/** Where this page is in its list. */
export type PaginationProps = Pick<List, "page" | "pageCount" | "previousPath" | "nextPath">;

export default function Pagination({
  page,
  pageCount,
  previousPath,
  nextPath,
}: PaginationProps): React.ReactElement | null {
  const { text } = useStrings();
  if (pageCount < 2) return null;
  return (
    <nav className="md-blog-pagination" aria-label={text("pagination")}>
      {previousPath && (
        <Link path={previousPath} rel="prev">
          <Icon name="back" />
          {text("newerPosts")}
        </Link>
      )}
      <span>{text("pageOf", { page, total: pageCount })}</span>
      {nextPath && (
        <Link path={nextPath} rel="next">
          {text("olderPosts")}
          <Icon name="forward" />
        </Link>
      )}
    </nav>
  );
}
