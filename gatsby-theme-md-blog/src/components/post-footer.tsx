/** The end of a post, below its tags: the bios of its authors. */
import * as React from "react";
import { usePostSection } from "../internal/post-section";
import type { PostData } from "../types";
import PostAuthors from "./post-authors";

export interface PostFooterProps {
  /** The post of this page. */
  post: PostData;
}

export default function PostFooter({ post }: PostFooterProps): React.ReactElement | null {
  const { parts } = usePostSection(post);
  return parts.author === false ? null : <PostAuthors post={post} />;
}
