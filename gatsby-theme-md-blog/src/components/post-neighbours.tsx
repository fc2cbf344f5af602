/** The links from a post to the one before it and the one after it. */
import * as React from "react";
import useStrings from "../hooks/use-strings";
import { titleLanguage } from "../internal/language";
import type { PostLinkData } from "../types";
import Icon from "./icon";
import Link from "./link";

export interface PostNeighboursProps {
  /** Null on the first post. */
  older: PostLinkData | null;
  /** Null on the latest post. */
  newer: PostLinkData | null;
  /** Calls them previous and next, in a section that is not ordered by date. */
  byPlace?: boolean;
}

export default function PostNeighbours({ older, newer, byPlace }: PostNeighboursProps): React.ReactElement | null {
  const { text } = useStrings();
  if (!older && !newer) return null;
  return (
    <nav className="md-blog-neighbours" aria-label={text("morePosts")}>
      {older && (
        <Link path={older.path} rel="prev">
          <span className="md-blog-label">
            <Icon name="back" />
            {text(byPlace ? "previous" : "olderPost")}
          </span>
          <bdi lang={titleLanguage(older.title, older.lang)}>{older.title}</bdi>
        </Link>
      )}
      {newer && (
        <Link path={newer.path} rel="next">
          <span className="md-blog-label">
            {text(byPlace ? "next" : "newerPost")}
            <Icon name="forward" />
          </span>
          <bdi lang={titleLanguage(newer.title, newer.lang)}>{newer.title}</bdi>
        </Link>
      )}
    </nav>
  );
}
