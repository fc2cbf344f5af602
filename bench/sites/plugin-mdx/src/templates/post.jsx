import * as React from "react";
import { graphql, Link } from "gatsby";
import { PageHead } from "../page-head";

export default function Post({ data: { post }, children }) {
  return (
    <main>
      <Link to="/">Benchmark</Link>
      <article>
        <h1>{post.frontmatter.title}</h1>
        <p>{post.frontmatter.date}</p>
        <div>{children}</div>
      </article>
    </main>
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
