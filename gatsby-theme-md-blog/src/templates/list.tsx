/** The query of one page of posts: of the home list, a section, a tag, a category or a series. */
import * as React from "react";
import { graphql, type HeadProps, type PageProps } from "gatsby";
import List from "../components/list";
import ListHead from "../components/list-head";
import type { ListData } from "../types";

interface Data {
  list: ListData;
}

export default function ListTemplate({ data }: PageProps<Data>): React.ReactElement {
  return <List list={data.list} />;
}

export function Head({ data }: HeadProps<Data>): React.ReactElement {
  return <ListHead list={data.list} />;
}

export const query = graphql`
  query ($id: String!) {
    list: mdBlogList(id: { eq: $id }) {
      kind
      name
      section
      description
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
      intro {
        ...MdBlogPageFields
        hasOwnTitle
      }
      latest {
        section
        style
        posts {
          ...MdBlogPostCard
        }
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
