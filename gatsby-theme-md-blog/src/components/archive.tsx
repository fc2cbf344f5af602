/** Every post, by year. */
import * as React from "react";
import useStrings from "../hooks/use-strings";
import type { PostLinkData } from "../types";
import Layout from "./layout";
import PageHeader from "./page-header";
import PostYears from "./post-years";

export interface ArchiveProps {
  /** Newest first. */
  posts: PostLinkData[];
}

export default function Archive({ posts }: ArchiveProps): React.ReactElement {
  const { text } = useStrings();
  return (
    <Layout>
      <div className="h-feed">
        <PageHeader
          title={text("archive")}
          lead={posts.length ? text("postCount", { count: posts.length }) : text("noPosts")}
        />
        <PostYears posts={posts} anchors />
      </div>
    </Layout>
  );
}
