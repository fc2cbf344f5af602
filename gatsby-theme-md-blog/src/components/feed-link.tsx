/** The link to the feed of a tag, a category or an author, at the top of its list. */
import * as React from "react";
import useStrings from "../hooks/use-strings";

export interface FeedLinkProps {
  /** The list's `feedUrl`. With none, nothing is shown. */
  url?: string | null;
}

export default function FeedLink({ url }: FeedLinkProps): React.ReactElement | null {
  const { text } = useStrings();
  if (!url) return null;
  return (
    <p className="md-blog-feed-link md-blog-meta">
      <a href={url} type="application/rss+xml">
        {text("feed")}
      </a>
    </p>
  );
}
