/** A compact list of posts: a title and a date on each line. */
import * as React from "react";
import useStrings from "../hooks/use-strings";
import { dayWithoutYear, dayWithYear } from "../internal/language";
import type { PostLinkData } from "../types";
import Link from "./link";
import StatusBadge from "./status-badge";

export interface PostLinksProps {
  /** The results of the fragment `MdBlogPostLink`. */
  posts: PostLinkData[];
  /** Leaves the year out of the dates, and marks each line as an entry of the feed around it. */
  inArchive?: boolean;
}

export default function PostLinks({ posts, inArchive }: PostLinksProps): React.ReactElement {
  const format = (inArchive ? dayWithoutYear : dayWithYear)(useStrings().lang);
  const [entry, name, date] = inArchive ? ["h-entry", "u-url p-name", "dt-published"] : [];
  return (
    <ul className="md-blog-post-links">
      {posts.map(({ title, path, lang, status, day }) => (
        <li key={path} className={entry}>
          <Link className={name} path={path} lang={lang} dir="auto">
            {title}
          </Link>
          <StatusBadge status={status} />
          {day && (
            // A browser may abbreviate a month otherwise than Node does.
            <time className={date} dateTime={day} suppressHydrationWarning>
              {format.format(new Date(day))}
            </time>
          )}
        </li>
      ))}
    </ul>
  );
}
