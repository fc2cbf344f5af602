/** One post in a list: its date, title, summary and cover. */
import * as React from "react";
import useStrings from "../hooks/use-strings";
import { inLanguage } from "../internal/language";
import type { PostCardData } from "../types";
import Link from "./link";
import Picture from "./picture";
import StatusBadge from "./status-badge";

export interface PostCardProps {
  /** The post to show. */
  post: PostCardData;
  /** Makes the title larger, and the cover as wide as the column. */
  featured?: boolean;
  /** Loads the cover at once, for a card on the first screen. */
  eager?: boolean;
  /** Marks it as pinned. */
  pinned?: boolean;
}

export default function PostCard({ post, featured, eager, pinned }: PostCardProps): React.ReactElement {
  const { text } = useStrings();
  return (
    <article className="md-blog-post-card h-entry" data-featured={featured ? "" : undefined}>
      <h2 className="md-blog-post-card-title p-name" {...inLanguage(post.lang)}>
        <Link className="u-url" path={post.path}>
          {post.title}
        </Link>
      </h2>
      <p className="md-blog-post-card-meta md-blog-meta">
        {post.date && (
          <time className="dt-published" dateTime={post.date} {...inLanguage(post.lang)}>
            {post.displayDate}
          </time>
        )}
        <span>{text("minutesToRead", { count: post.timeToRead })}</span>
        {pinned && <strong className="md-blog-pinned md-blog-eyebrow">{text("pinned")}</strong>}
        <StatusBadge status={post.status} />
      </p>
      {post.summary && (
        <p className="md-blog-post-card-summary p-summary" {...inLanguage(post.lang)}>
          {post.summary}
        </p>
      )}
      {post.coverImage && (
        <Link className="md-blog-post-card-cover" path={post.path} tabIndex={-1} aria-hidden="true">
          <Picture
            image={post.coverImage}
            alt=""
            sizes={featured ? undefined : "(max-width: 640px) 128px, 220px"}
            eager={eager}
          />
        </Link>
      )}
    </article>
  );
}
