import * as React from "react";
import { Link } from "gatsby";

export const PostPage = ({ post, children }) => (
  <main>
    <Link to="/">Benchmark</Link>
    <article>
      <h1>{post.frontmatter.title}</h1>
      <p>{post.frontmatter.date}</p>
      {children}
    </article>
  </main>
);
