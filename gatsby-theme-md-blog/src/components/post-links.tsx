/** A compact list of posts: a title and a date on each line. */
import * as React from "react";
import useStrings from "../hooks/use-strings";
import { dayWithoutYear, dayWithYear, titleLanguage } from "../internal/language";
import { look } from "../internal/look";
import type { PostCardData, PostLinkData } from "../types";
import Link from "./link";
import SectionName from "./section-name";
import StatusBadge from "./status-badge";

export interface PostLinksProps {
  /** The results of the fragment `MdBlogPostLink`. */
  posts: PostLinkData[];
  /** Leaves the year out of the dates, and marks each line as an entry of the feed around it. */
  inArchive?: boolean;
  /** Marks each line as an entry of the feed around it, and keeps the years. */
  inFeed?: boolean;
  /** The section whose list this is. Posts of any other are marked with theirs. */
  section?: string | null;
}

const MOST_TAGS = 2;

type LineProps = Pick<PostLinksProps, "section"> & { post: PostLinkData; isEntry?: boolean };

/** A post's title, and after it a link post's own page and the name of another section. */
function Line({ post, section, isEntry }: LineProps): React.ReactElement {
  const { text } = useStrings();
  const { title, path, lang, externalUrl } = post;
  const target = externalUrl
    ? { url: externalUrl, className: isEntry ? "md-blog-external u-bookmark-of p-name" : "md-blog-external" }
    : { path, className: isEntry ? "u-url p-name" : undefined };
  const link = (
    <Link {...target} lang={titleLanguage(title, lang)} dir="auto">
      {title}
    </Link>
  );
  if (!post.section && !externalUrl) return link;
  return (
    <div className="md-blog-post-line">
      {link}{" "}
      {externalUrl && (
        <Link className={isEntry ? "md-blog-permalink u-url" : "md-blog-permalink"} path={path}>
          {text("permalink")}
        </Link>
      )}{" "}
      {post.section !== section && <SectionName name={post.section} />}
    </div>
  );
}

/** The first tags of a post. Only a list's query asks for them. */
function Tags({ post }: { post: PostLinkData & Pick<PostCardData, "tagLinks"> }): React.ReactElement | null {
  if (!post.tagLinks?.length) return null;
  return (
    <span className="md-blog-line-tags">
      {post.tagLinks.slice(0, MOST_TAGS).map(({ name, path }) => (
        <Link key={path} className="md-blog-tag p-category" path={path} dir="auto">
          {name}
        </Link>
      ))}
    </span>
  );
}

export default function PostLinks({ posts, inArchive, inFeed, section }: PostLinksProps): React.ReactElement {
  const format = (inArchive ? dayWithoutYear : dayWithYear)(useStrings().lang);
  const isEntry = inArchive || inFeed;
  const [entry, date] = isEntry ? ["h-entry", "dt-published"] : [];
  return (
    <ul className="md-blog-post-links">
      {posts.map((post) => (
        <li
          key={post.path}
          className={entry}
          data-untitled={post.hasOwnTitle === false ? "" : undefined}
          data-section={post.section ?? undefined}
        >
          <Line post={post} section={section} isEntry={isEntry} />
          <StatusBadge status={post.status} />
          {look.logLines && isEntry && <Tags post={post} />}
          {post.day && (
            // A browser may abbreviate a month otherwise than Node does.
            <time className={date} dateTime={post.day} suppressHydrationWarning>
              {look.logLines ? post.day : format.format(new Date(post.day))}
            </time>
          )}
        </li>
      ))}
    </ul>
  );
}
