/** One post in a list: its date, title, summary and cover, and in some looks its tags. */
import * as React from "react";
import useStrings from "../hooks/use-strings";
import { inLanguage, titleLanguage } from "../internal/language";
import { look } from "../internal/look";
import { usePostSection } from "../internal/post-section";
import type { PostCardData } from "../types";
import Link from "./link";
import Picture from "./picture";
import SectionName from "./section-name";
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
  /** The `sizes` of its cover. Default: those of a row. */
  sizes?: string;
  /** Names its section, if it has one. */
  showSection?: boolean;
  /** The element of its title. Default: `h2`. */
  heading?: "h2" | "h3";
}

function CardMeta({ post, pinned, showSection }: PostCardProps): React.ReactElement {
  const { text } = useStrings();
  const { parts } = usePostSection(post);
  const isUntitled = post.hasOwnTitle === false;
  const date = post.date && (
    <time className="dt-published" dateTime={post.date} {...inLanguage(post.lang)}>
      {post.displayDate}
    </time>
  );
  return (
    <p className="md-blog-post-card-meta md-blog-meta">
      {!isUntitled && date}
      {(isUntitled || post.externalUrl) && (
        <Link className="md-blog-permalink u-url" path={post.path}>
          {(isUntitled && date) || text("permalink")}
        </Link>
      )}
      {isUntitled && post.externalUrl && (
        <a className="md-blog-external u-bookmark-of" href={post.externalUrl}>
          {post.externalUrl.replace(/^\w+:\/\/(www\.)?([^/?#]+).*/, "$2")}
        </a>
      )}
      {/* Beside a link post's title, it would seem to be the other page's. */}
      {parts.readingTime !== false && !post.externalUrl && (
        <span>{text("minutesToRead", { count: post.timeToRead })}</span>
      )}
      {showSection && <SectionName name={post.section} />}
      {pinned && <strong className="md-blog-pinned md-blog-eyebrow">{text("pinned")}</strong>}
      <StatusBadge status={post.status} />
    </p>
  );
}

function CardTags({ post }: PostCardProps): React.ReactElement | null {
  const { text } = useStrings();
  const tags = post.tagLinks?.slice(0, look.cardTags ?? 0);
  if (!tags?.length) return null;
  return (
    <ul className="md-blog-tags md-blog-post-card-tags" aria-label={text("tags")}>
      {tags.map(({ name, path }) => (
        <li key={path}>
          {/* No rel="tag", which would give the tag to the whole list. */}
          <Link className="md-blog-tag p-category" path={path} dir="auto">
            {name}
          </Link>
        </li>
      ))}
    </ul>
  );
}

export default function PostCard(props: PostCardProps): React.ReactElement {
  const { post, featured, eager, sizes, heading: Heading = "h2" } = props;
  const isUntitled = post.hasOwnTitle === false;
  // A note of pictures has no summary, and its stand-in title is their `alt` text.
  const summary = post.summary || (isUntitled && post.title);
  return (
    <article
      className="md-blog-post-card h-entry"
      data-featured={featured ? "" : undefined}
      data-untitled={isUntitled ? "" : undefined}
      data-section={post.section ?? undefined}
    >
      {!isUntitled && (
        <Heading className="md-blog-post-card-title p-name" {...inLanguage(titleLanguage(post.title, post.lang))}>
          {post.externalUrl ? (
            <a className="md-blog-external u-bookmark-of" href={post.externalUrl}>
              {post.title}
            </a>
          ) : (
            <Link className="u-url" path={post.path}>
              {post.title}
            </Link>
          )}
        </Heading>
      )}
      <CardMeta {...props} />
      {summary && (
        <p className="md-blog-post-card-summary p-summary" {...inLanguage(post.lang)}>
          {summary}
        </p>
      )}
      <CardTags post={post} />
      {post.coverImage && (
        <Link className="md-blog-post-card-cover" path={post.path} tabIndex={-1} aria-hidden="true">
          <Picture
            image={post.coverImage}
            alt=""
            sizes={sizes ?? (featured ? undefined : "(max-width: 640px) 128px, 220px")}
            eager={eager}
          />
        </Link>
      )}
    </article>
  );
}
