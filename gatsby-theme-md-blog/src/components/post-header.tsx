/** The top of a post: its section, categories, title, summary and details. */
import * as React from "react";
import { usePostSection } from "../internal/post-section";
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
  const { section } = usePostSection(post);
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
      eyebrow={
        (section ?? categories.length > 0) && (
          <>
            {section && <Link path={section.path}>{section.title}</Link>}
            {categories}
          </>
        )
      }
      hideTitle={post.hasOwnTitle === false}
      title={post.title}
      lead={post.hasOwnSummary && <span className="p-summary">{post.summary}</span>}
    >
      <PostMeta post={post} />
    </PageHeader>
  );
}
