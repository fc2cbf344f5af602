/** The posts that link to this one. */
import * as React from "react";
import useStrings from "../hooks/use-strings";
import type { PostLinkData } from "../types";
import PostLinks from "./post-links";

export interface BacklinksProps {
  /** With none, nothing is shown. */
  posts?: PostLinkData[];
}

export default function Backlinks({ posts }: BacklinksProps): React.ReactElement | null {
  const { text } = useStrings();
  if (!posts?.length) return null;
  return (
    <section className="md-blog-backlinks">
      <h2 className="md-blog-label">{text("backlinks")}</h2>
      <PostLinks posts={posts} />
    </section>
  );
}
