/** An author's page: their picture, bio and links, and one page of their posts. */
import * as React from "react";
import useStrings from "../hooks/use-strings";
import type { AuthorListData } from "../types";
import FeedLink from "./feed-link";
import Layout from "./layout";
import Link from "./link";
import PageHeader from "./page-header";
import Pagination from "./pagination";
import Picture from "./picture";
import PostList from "./post-list";
import SocialLinks from "./social-links";

export interface AuthorProps {
  /** The page to show, with its author and posts. */
  list: AuthorListData;
}

export default function Author({ list }: AuthorProps): React.ReactElement {
  const { text } = useStrings();
  const { name, bio, bioLang, avatar, url, social, path } = list.author;
  const website = url ? [{ label: url.replace(/^\w+:(\/\/)?(www\.)?|\/$/g, "") || url, url, icon: null }] : [];
  return (
    <Layout>
      <div className="h-feed">
        <div className="md-blog-profile">
          <PageHeader
            eyebrow={<Link path={path.replace(/\/[^/]+(\/?)$/, "$1")}>{text("author")}</Link>}
            title={name}
            lead={bio && <bdi lang={bioLang}>{bio}</bdi>}
          >
            <div className="md-blog-meta">
              <span>{text("postCount", { count: list.postCount })}</span>
              <SocialLinks links={[...website, ...social]} />
            </div>
            <FeedLink url={list.feedUrl} />
          </PageHeader>
          {avatar && <Picture image={avatar} alt="" sizes="96px" eager />}
        </div>
        <PostList posts={list.posts} style={list.style} bodies={list.bodies} />
      </div>
      <Pagination {...list} />
    </Layout>
  );
}
