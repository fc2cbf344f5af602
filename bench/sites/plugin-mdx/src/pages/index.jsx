import * as React from "react";
import { graphql } from "gatsby";
import { PageHead } from "../page-head";
import { PostList } from "../post-list";

export default PostList;

export const Head = () => <PageHead title="Benchmark" description="A generated blog." />;

export const query = graphql`
  {
    posts: allMdx(sort: { frontmatter: { date: DESC } }) {
      nodes {
        excerpt
        fields {
          path
        }
        frontmatter {
          title
          date(formatString: "D MMMM YYYY")
        }
      }
    }
  }
`;
