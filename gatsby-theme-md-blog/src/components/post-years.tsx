/** A line for each post, under the heading of its year. */
import * as React from "react";
import useStrings from "../hooks/use-strings";
import type { PostLinkData } from "../types";
import PostLinks from "./post-links";

export interface PostYearsProps {
  /** In order of date. */
  posts: PostLinkData[];
  /** Default: the newest year is first. */
  oldestFirst?: boolean;
  /** The section whose list this is. Posts of any other are marked with theirs. */
  section?: string | null;
  /** Gives each heading its year as an id. */
  anchors?: boolean;
}

function byYear(posts: PostLinkData[], oldestFirst?: boolean): [year: string, posts: PostLinkData[]][] {
  const years = new Map<string, PostLinkData[]>();
  for (const post of posts) {
    const year = post.day?.slice(0, 4) ?? "";
    if (!years.has(year)) years.set(year, []);
    years.get(year)?.push(post);
  }
  // Posts with no date come last in either order.
  return Array.from(years).sort(([a], [b]) => (Number(b) - Number(a)) * (oldestFirst && a && b ? -1 : 1));
}

export default function PostYears({ posts, oldestFirst, section, anchors }: PostYearsProps): React.ReactElement {
  const { text, number } = useStrings();
  return (
    <>
      {byYear(posts, oldestFirst).map(([year, postsOfYear]) => (
        <section key={year} className="md-blog-year">
          <h2 id={(anchors && year) || undefined}>{year ? number(Number(year)) : text("undated")}</h2>
          <PostLinks posts={postsOfYear} section={section} inArchive />
        </section>
      ))}
    </>
  );
}
