import * as React from "react";
import { graphql } from "gatsby";
import { PageHead } from "../page-head";
import { PostPage } from "../post-page";

export default function Post({ data: { post }, children }) {
  return (
    <PostPage post={post}>
      <div>{children}</div>
    </PostPage>
  );
}

export const Head = ({ data: { post } }) => <PageHead title={post.frontmatter.title} description={post.excerpt} />;

export const query = graphql`
  query ($id: String!) {
    post: mdx(id: { eq: $id }) {
      excerpt
      frontmatter {
        title
        date(formatString: "D MMMM YYYY")
      }
    }
  }
`;
