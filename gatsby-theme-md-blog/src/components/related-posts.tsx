/** The posts that share tags or categories with this one. */
import * as React from "react";
import useStrings from "../hooks/use-strings";
import type { PostLinkData } from "../types";
import PostLinks from "./post-links";

export interface RelatedPostsProps {
  /** With none, nothing is shown. */
  posts: PostLinkData[];
}

export default function RelatedPosts({ posts }: RelatedPostsProps): React.ReactElement | null {
  const { text } = useStrings();
  if (!posts.length) return null;
  return (
    <section className="md-blog-related">
      <h2 className="md-blog-label">{text("relatedPosts")}</h2>
      <PostLinks posts={posts} />
    </section>
  );
}
