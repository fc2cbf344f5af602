/** The tags below a post. */
import * as React from "react";
import useStrings from "../hooks/use-strings";
import { termsToShow } from "../internal/term-links";
import type { PostData } from "../types";
import Link from "./link";

export interface PostTagsProps {
  /** The post of this page. */
  post: PostData;
}

export default function PostTags({ post }: PostTagsProps): React.ReactElement | null {
  const { text } = useStrings();
  const tags = termsToShow(post.status, post.tags, post.tagLinks);
  if (!tags.length) return null;
  return (
    <ul className="md-blog-tags" aria-label={text("tags")}>
      {tags.map(({ name, path }) => (
        <li key={name}>
          {path ? (
            <Link className="md-blog-tag p-category" path={path} rel="tag" dir="auto">
              {name}
            </Link>
          ) : (
            <span className="md-blog-tag p-category" dir="auto">
              {name}
            </span>
          )}
        </li>
      ))}
    </ul>
  );
}
