/** The query of one page of an author's posts. */
import * as React from "react";
import { graphql, type HeadProps, type PageProps } from "gatsby";
import Author from "../components/author";
import AuthorHead from "../components/author-head";
import type { AuthorListData } from "../types";

interface Data {
  list: AuthorListData;
}

export default function AuthorTemplate({ data }: PageProps<Data>): React.ReactElement {
  return <Author list={data.list} />;
}

export function Head({ data }: HeadProps<Data>): React.ReactElement {
  return <AuthorHead list={data.list} />;
}

export const query = graphql`
  query ($id: String!) {
    list: mdBlogList(id: { eq: $id }) {
      name
      style
      path
      url
      feedUrl
      page
      pageCount
      postCount
      previousPath
      nextPath
      pageLinks {
        name
        path
      }
      author {
        ...MdBlogProfileFields
      }
      bodies {
        ...MdBlogBodyFields
      }
      posts {
        ...MdBlogPostCard
      }
    }
  }
`;
