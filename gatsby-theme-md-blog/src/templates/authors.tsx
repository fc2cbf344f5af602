/** The query of the index of authors. */
import * as React from "react";
import { graphql, type HeadProps, type PageProps } from "gatsby";
import type { PageContext } from "gatsby-theme-md-blog";
import Authors, { type AuthorsProps } from "../components/authors";
import Seo from "../components/seo";
import useStrings from "../hooks/use-strings";

interface Data {
  lists: { nodes: AuthorsProps["authors"] };
}

export default function AuthorsTemplate({ data }: PageProps<Data>): React.ReactElement {
  return <Authors authors={data.lists.nodes} />;
}

export function Head({ pageContext }: HeadProps<Data, PageContext>): React.ReactElement {
  return <Seo title={useStrings().text("authors")} url={pageContext.url} />;
}

export const query = graphql`
  query ($lang: String!) {
    lists: allMdBlogList(
      filter: { kind: { eq: "author" }, page: { eq: 1 }, lang: { eq: $lang } }
      sort: { path: ASC }
    ) {
      nodes {
        postCount
        author {
          ...MdBlogProfileFields
        }
      }
    }
  }
`;
