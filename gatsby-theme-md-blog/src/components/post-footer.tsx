/** The end of a post, below its tags: the bio of the site's author. */
import * as React from "react";
import useSite from "../hooks/use-site";
import type { PostData } from "../types";
import AuthorBio from "./author-bio";

export interface PostFooterProps {
  /** The post of this page. */
  post: PostData;
}

export default function PostFooter({ post }: PostFooterProps): React.ReactElement | null {
  const { author } = useSite();
  // A guest's post must not be signed by the host.
  return author && post.authors.includes(author.name) ? <AuthorBio /> : null;
}
