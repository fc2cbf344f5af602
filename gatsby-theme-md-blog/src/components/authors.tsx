/** The index of authors. */
import * as React from "react";
import type { Profile } from "gatsby-theme-md-blog";
import useStrings from "../hooks/use-strings";
import AuthorCard from "./author-card";
import Layout from "./layout";
import PageHeader from "./page-header";

export interface AuthorsProps {
  /** Each author, with the number of their posts, in the order in which to show them. */
  authors: { author: Profile; postCount: number }[];
}

export default function Authors({ authors }: AuthorsProps): React.ReactElement {
  const { text } = useStrings();
  return (
    <Layout>
      <PageHeader title={text("authors")} />
      {authors.map(({ author, postCount }) => (
        <AuthorCard key={author.key} author={author} label={text("postCount", { count: postCount })} />
      ))}
    </Layout>
  );
}
