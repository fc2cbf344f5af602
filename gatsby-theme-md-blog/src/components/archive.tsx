/** Every post, by year. */
import * as React from "react";
import useStrings from "../hooks/use-strings";
import type { PostLinkData } from "../types";
import Layout from "./layout";
import PageHeader from "./page-header";
import PostLinks from "./post-links";

export interface ArchiveProps {
  /** Newest first. */
  posts: PostLinkData[];
}

function byYear(posts: PostLinkData[]): [year: string, posts: PostLinkData[]][] {
  const years = new Map<string, PostLinkData[]>();
  for (const post of posts) {
    const year = post.day?.slice(0, 4) ?? "";
    if (!years.has(year)) years.set(year, []);
    years.get(year)?.push(post);
  }
  return Array.from(years).sort(([a], [b]) => Number(b) - Number(a));
}

export default function Archive({ posts }: ArchiveProps): React.ReactElement {
  const { text, number } = useStrings();
  return (
    <Layout>
      <div className="h-feed">
        <PageHeader
          title={text("archive")}
          lead={posts.length ? text("postCount", { count: posts.length }) : text("noPosts")}
        />
        {byYear(posts).map(([year, postsOfYear]) => (
          <section key={year} className="md-blog-year">
            <h2 id={year || undefined}>{year ? number(Number(year)) : text("undated")}</h2>
            <PostLinks posts={postsOfYear} inArchive />
          </section>
        ))}
      </div>
    </Layout>
  );
}
