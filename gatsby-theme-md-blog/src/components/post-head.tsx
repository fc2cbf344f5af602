/** The head of a post: that of a page, with its dates, tags and JSON-LD. */
import * as React from "react";
import useSite from "../hooks/use-site";
import { Meta } from "../internal/head-tags";
import type { PostData } from "../types";
import JsonLd from "./json-ld";
import PageHead from "./page-head";

export interface PostHeadProps {
  /** The post of this page. */
  post: PostData;
}

export default function PostHead({ post }: PostHeadProps): React.ReactElement {
  const site = useSite();
  const authors = post.authors.map((name) => ({
    "@type": "Person",
    name,
    url:
      post.authorProfiles?.find((author) => author.name === name)?.pageUrl ??
      ((name === site.author?.name && site.author.url) || undefined),
  }));
  const posting = {
    "@type": "BlogPosting",
    headline: post.title,
    description: post.summary || undefined,
    url: post.url,
    mainEntityOfPage: post.canonical ?? post.url,
    inLanguage: post.lang,
    datePublished: post.date ?? undefined,
    dateModified: post.updated ?? post.date ?? undefined,
    image: (post.shareImage ?? site.shareImage)?.src,
    author: authors.length > 1 ? authors : authors[0],
    keywords: post.tags.length ? post.tags : undefined,
    articleSection: post.categories[0],
    isPartOf: { "@type": "Blog", name: site.title, url: site.url },
  };
  return (
    <PageHead page={post} type="article">
      {post.date && <Meta property="article:published_time" content={post.date} />}
      {post.updated && <Meta property="article:modified_time" content={post.updated} />}
      {post.tags.map((tag) => (
        <Meta key={tag} property="article:tag" content={tag} />
      ))}
      {authors.length > 0 && <Meta name="author" content={post.authors.join(", ")} />}
      <JsonLd data={posting} />
    </PageHead>
  );
}
