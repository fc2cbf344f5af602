/** The `compact` list: a line for each post, by year where the list is in order of date. */
import * as React from "react";
import useSection from "../hooks/use-section";
import useStrings from "../hooks/use-strings";
import PostLinks from "./post-links";
import type { PostListProps } from "./post-list";
import PostYears from "./post-years";

export type CompactListProps = Pick<PostListProps, "posts" | "markPinned" | "section" | "byYear">;

export default function CompactList({
  posts,
  markPinned,
  section,
  byYear = true,
}: CompactListProps): React.ReactElement {
  const { text } = useStrings();
  const order = useSection(section)?.order ?? "newest";
  const hasYears = byYear && (order === "newest" || order === "oldest") && posts.some(({ day }) => day);
  const pinned = posts.filter((post) => markPinned && post.pinned);
  const others = posts.filter((post) => !pinned.includes(post));
  return (
    <div className="md-blog-compact-list">
      {pinned.length > 0 && hasYears && (
        <section className="md-blog-year" data-pinned="">
          <h2>{text("pinned")}</h2>
          <PostLinks posts={pinned} section={section} inFeed />
        </section>
      )}
      {hasYears ? (
        <PostYears posts={others} section={section} oldestFirst={order === "oldest"} />
      ) : (
        <PostLinks posts={posts} section={section} inFeed />
      )}
    </div>
  );
}
