import * as React from "react";
import { Link } from "gatsby";

export function PostList({ data: { posts } }) {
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
