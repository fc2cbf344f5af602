/** The query of the archive, which holds every post. */
import * as React from "react";
import { graphql, type HeadProps, type PageProps } from "gatsby";
import type { PageContext } from "gatsby-theme-md-blog";
import Archive from "../components/archive";
import Seo from "../components/seo";
import useStrings from "../hooks/use-strings";
import type { PostLinkData } from "../types";

interface Data {
  list: { posts: PostLinkData[] };
}

export default function ArchiveTemplate({ data }: PageProps<Data>): React.ReactElement {
  return <Archive posts={data.list.posts} />;
}

export function Head({ pageContext }: HeadProps<Data, PageContext>): React.ReactElement {
  return <Seo title={useStrings().text("archive")} url={pageContext.url} />;
}

export const query = graphql`
  query ($id: String!) {
    list: mdBlogList(id: { eq: $id }) {
      posts {
        ...MdBlogPostLink
      }
    }
  }
`;
