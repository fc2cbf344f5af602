/** One page of posts: of the home list, a tag, a category or a series. */
import * as React from "react";
import useSite from "../hooks/use-site";
import useStrings from "../hooks/use-strings";
import type { ListData } from "../types";
import EmptyBlog from "./empty-blog";
import Intro from "./intro";
import Layout from "./layout";
import Link from "./link";
import PageHeader from "./page-header";
import Pagination from "./pagination";
import PostList from "./post-list";

export interface ListProps {
  /** The page to show, with its posts. */
  list: ListData;
}

function ListHeader({ list: { kind, name, page, postCount } }: ListProps): React.ReactElement {
  const { paths } = useSite();
  const { text } = useStrings();
  if (kind === "home" && page === 1) return <Intro />;
  if (kind === "home" || kind === "archive") return <PageHeader title={text("olderPosts")} />;
  const index = { tag: paths.tags, category: paths.categories, series: undefined }[kind];
  return (
    <PageHeader
      eyebrow={index ? <Link path={index}>{text(kind)}</Link> : text(kind)}
      title={name ?? ""}
      lead={text("postCount", { count: postCount })}
    />
  );
}

export default function List({ list }: ListProps): React.ReactElement {
  return (
    <Layout>
      <div className="h-feed">
        <ListHeader list={list} />
        {list.posts.length ? (
          <PostList
            posts={list.posts}
            markPinned={list.kind === "home"}
            featureFirst={list.kind === "home" && list.page === 1}
          />
        ) : (
          <EmptyBlog />
        )}
      </div>
      <Pagination {...list} />
    </Layout>
  );
}
