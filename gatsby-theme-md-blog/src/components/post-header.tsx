/** The top of a post: its categories, title, summary and details. */
import * as React from "react";
import { termsToShow } from "../internal/term-links";
import type { PostData } from "../types";
import Link from "./link";
import PageHeader from "./page-header";
import PostMeta from "./post-meta";

export interface PostHeaderProps {
  /** The post of this page. */
  post: PostData;
}

export default function PostHeader({ post }: PostHeaderProps): React.ReactElement {
  const categories = termsToShow(post.status, post.categories, post.categoryLinks).map(({ name, path }) =>
    path ? (
      <Link key={name} className="p-category" path={path}>
        {name}
      </Link>
    ) : (
      <span key={name} className="p-category">
        {name}
      </span>
    ),
  );
  return (
    <PageHeader
      eyebrow={categories.length > 0 && categories}
      title={post.title}
      lead={post.hasOwnSummary && <span className="p-summary">{post.summary}</span>}
    >
      <PostMeta post={post} />
    </PageHeader>
  );
}
