/** The query of a post's page. */
import * as React from "react";
import { graphql, type HeadProps, type PageProps } from "gatsby";
import Post from "../components/post";
import PostHead from "../components/post-head";
import type { PostData } from "../types";

interface Data {
  post: PostData;
}

export default function PostTemplate({ data }: PageProps<Data>): React.ReactElement {
  return <Post post={data.post} />;
}

export function Head({ data }: HeadProps<Data>): React.ReactElement {
  return <PostHead post={data.post} />;
}

export const query = graphql`
  query ($id: String!) {
    post: mdBlogPost(id: { eq: $id }) {
      ...MdBlogPostFields
    }
  }
`;
