/** One page of posts: of the home list, a section, a tag, a category or a series. */
import * as React from "react";
import useSite from "../hooks/use-site";
import useStrings from "../hooks/use-strings";
import type { ListData } from "../types";
import EmptyBlog from "./empty-blog";
import FeedLink from "./feed-link";
import Intro from "./intro";
import IntroText from "./intro-text";
import LatestPosts from "./latest-posts";
import Layout from "./layout";
import Link from "./link";
import Newsletter from "./newsletter";
import PageHeader from "./page-header";
import Pagination from "./pagination";
import PostList from "./post-list";

export interface ListProps {
  /** The page to show, with its posts. */
  list: ListData;
}

function ListHeader({ list }: ListProps): React.ReactElement {
  const { kind, name, description, intro, page, postCount } = list;
  const { paths } = useSite();
  const { text } = useStrings();
  if (kind === "home" && page === 1) return <Intro intro={intro} />;
  if (kind === "home" || kind === "archive") return <PageHeader title={text("olderPosts")} />;
  // A description that was taken from the introduction's text would be said twice.
  const lead = description === intro?.summary && !intro?.hasOwnSummary ? null : description;
  if (list.section) return <PageHeader title={name ?? ""} lead={lead} />;
  const index = { tag: paths.tags, category: paths.categories, series: undefined }[kind];
  return (
    <PageHeader
      eyebrow={index ? <Link path={index}>{text(kind)}</Link> : text(kind)}
      title={intro?.hasOwnTitle ? intro.title : (name ?? "")}
      lead={lead || text("postCount", { count: postCount })}
    >
      <FeedLink url={list.feedUrl} />
    </PageHeader>
  );
}

export default function List({ list }: ListProps): React.ReactElement {
  const { kind, page, posts, section, style, latest = [] } = list;
  const intro = page === 1 && list.intro?.html ? list.intro : undefined;
  const isEmpty = !posts.length && !latest.length && !intro;
  return (
    // The key starts an introduction's widgets afresh when the router brings another list.
    <Layout key={intro?.path}>
      <div className="h-feed" data-section={section ?? undefined} data-list={style === "list" ? undefined : style}>
        <ListHeader list={list} />
        {intro && <IntroText intro={intro} />}
        {posts.length > 0 && (
          <PostList
            posts={posts}
            style={style}
            bodies={list.bodies}
            section={section}
            markPinned={kind === "home" || Boolean(section)}
            featureFirst={kind === "home" && page === 1}
            byYear={kind !== "series"}
          />
        )}
        {isEmpty && <EmptyBlog section={section} />}
      </div>
      <Pagination {...list} />
      {latest.map((one) => (
        <LatestPosts key={one.section} latest={one} wide={style === "grid"} />
      ))}
      {kind === "home" && page === 1 && <Newsletter />}
    </Layout>
  );
}
