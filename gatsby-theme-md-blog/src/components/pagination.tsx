/** The links to the page before and the page after this one, and in a long list to pages by their numbers. */
import * as React from "react";
import type { List } from "gatsby-theme-md-blog";
import useSection from "../hooks/use-section";
import useStrings from "../hooks/use-strings";
import Icon from "./icon";
import Link from "./link";

/** Where this page is in its list. */
export type PaginationProps = Pick<List, "page" | "pageCount" | "previousPath" | "nextPath"> &
  Partial<Pick<List, "section" | "pageLinks">>;

export default function Pagination({
  page,
  pageCount,
  previousPath,
  nextPath,
  section,
  pageLinks = [],
}: PaginationProps): React.ReactElement | null {
  const { text, number } = useStrings();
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
      {pageLinks.length > 0 && (
        <ol className="md-blog-page-numbers">
          {pageLinks.map(({ name, path }, at) => (
            <li key={path} data-after-gap={Number(name) > Number(pageLinks[at - 1]?.name) + 1 ? "" : undefined}>
              <Link
                path={path}
                aria-label={text("pageOf", { page: Number(name), total: pageCount })}
                aria-current={Number(name) === page ? "page" : undefined}
              >
                {number(Number(name))}
              </Link>
            </li>
          ))}
        </ol>
      )}
    </nav>
  );
}
