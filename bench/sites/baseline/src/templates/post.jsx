import * as React from "react";
import { graphql } from "gatsby";
import { PageHead } from "../page-head";
import { PostPage } from "../post-page";

export default function Post({ data: { post } }) {
  return (
    <PostPage post={post}>
      <div dangerouslySetInnerHTML={{ __html: post.html }} />
    </PostPage>
  );
}

export const Head = ({ data: { post } }) => <PageHead title={post.frontmatter.title} description={post.excerpt} />;

export const query = graphql`
  query ($id: String!) {
    post: markdownRemark(id: { eq: $id }) {
      html
      excerpt
      frontmatter {
        title
        date(formatString: "D MMMM YYYY")
      }
    }
  }
`;
