/** The line below a post's title: authors, date, reading time and last update. */
import * as React from "react";
import useStrings from "../hooks/use-strings";
import { usePostSection } from "../internal/post-section";
import type { PostData } from "../types";
import Link from "./link";
import StatusBadge from "./status-badge";

export interface PostMetaProps {
  /** The post of this page. */
  post: PostData;
}

export default function PostMeta({ post }: PostMetaProps): React.ReactElement {
  const { text } = useStrings();
  const { parts } = usePostSection(post);
  const authors = parts.author === false ? [] : post.authors;
  const isOnlyLink = Boolean(post.externalUrl) && !post.html.trim();
  const date = post.date && (
    <time className="dt-published" dateTime={post.date}>
      {post.displayDate}
    </time>
  );
  return (
    <p className="md-blog-meta">
      {authors.map((name, index) => {
        const path = post.authorProfiles?.find((author) => author.name === name)?.path;
        return (
          <bdi key={index} className="p-author h-card">
            {path ? (
              <Link path={path} rel="author">
                {name}
              </Link>
            ) : (
              name
            )}
          </bdi>
        );
      })}
      {date && post.hasOwnTitle === false ? <Link path={post.path}>{date}</Link> : date}
      {parts.readingTime !== false && !isOnlyLink && <span>{text("minutesToRead", { count: post.timeToRead })}</span>}
      {post.updated && post.displayUpdated && post.displayUpdated !== post.displayDate && (
        <time className="dt-updated" dateTime={post.updated}>
          {text("updatedOn", { date: post.displayUpdated })}
        </time>
      )}
      <StatusBadge status={post.status} />
      <data className="u-url" value={post.url} hidden />
    </p>
  );
}
