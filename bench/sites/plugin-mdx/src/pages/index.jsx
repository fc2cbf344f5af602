import * as React from "react";
import { graphql, Link } from "gatsby";
import { PageHead } from "../page-head";

export default function List({ data: { posts } }) {
  return (
    <main>
      <h1>Benchmark</h1>
      {posts.nodes.map(({ excerpt, fields, frontmatter }) => (
        <article key={fields.path}>
          <h2>
            <Link to={fields.path}>{frontmatter.title}</Link>
          </h2>
          <p>{frontmatter.date}</p>
          <p>{excerpt}</p>
        </article>
      ))}
    </main>
  );
}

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
