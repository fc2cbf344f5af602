/** A post's page: the article, and what follows it. */
import * as React from "react";
import { usePostSection } from "../internal/post-section";
import AfterPostSlot from "../slots/after-post";
import BeforePostSlot from "../slots/before-post";
import type { PostData } from "../types";
import Backlinks from "./backlinks";
import Body from "./body";
import Comments from "./comments";
import Cover from "./cover";
import EditLink from "./edit-link";
import ExternalLink from "./external-link";
import Layout from "./layout";
import Newsletter from "./newsletter";
import PostFooter from "./post-footer";
import PostHeader from "./post-header";
import PostNeighbours from "./post-neighbours";
import PostTags from "./post-tags";
import RelatedPosts from "./related-posts";
import SeriesBox from "./series-box";
import ShareLinks from "./share-links";

export interface PostProps {
  /** The post of this page. */
  post: PostData;
}

export default function Post({ post }: PostProps): React.ReactElement {
  const { section, parts } = usePostSection(post);
  const hasContents = post.frontmatter.toc !== false && parts.toc !== false;
  return (
    // The key gives each post fresh custom elements when Gatsby's router goes from one to the next.
    <Layout key={post.path} lang={post.lang}>
      <article className="md-blog-post h-entry">
        <PostHeader post={post} />
        <ExternalLink url={post.externalUrl} />
        <Cover image={post.bodyHasCover ? null : post.coverImage} caption={post.coverCaption} />
        {post.series && <SeriesBox series={post.series} currentPath={post.path} />}
        <BeforePostSlot post={post} />
        <Body html={post.html} headings={hasContents ? post.tableOfContents : []} />
        <AfterPostSlot post={post} />
        <PostTags post={post} />
        <ShareLinks links={post.shareLinks} />
        <EditLink url={post.editUrl} />
        <PostFooter post={post} />
      </article>
      <Newsletter />
      <PostNeighbours
        older={post.previous}
        newer={post.next}
        byPlace={section?.order === "title" || section?.order === "weight"}
      />
      <Backlinks posts={post.backlinks} />
      <RelatedPosts posts={post.related} />
      {post.frontmatter.comments !== false && <Comments post={post} />}
    </Layout>
  );
}
