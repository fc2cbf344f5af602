/** What stands around a post's text: cover, series, tags, author, neighbours and comments. */
import { css } from "@emotion/react";
import { PHONE } from "../internal/breakpoints";

export default css`
  .md-blog-cover {
    display: block;
    width: 100%;
    max-height: 32rem;
    margin-bottom: 2.5rem;
    border-radius: var(--md-blog-radius);
    object-fit: cover;
  }
  .md-blog-series {
    margin-bottom: 2.25rem;
    padding: 1rem 1.25rem;
    border-radius: var(--md-blog-radius);
    background: var(--md-blog-color-surface);
    font: 0.9375rem / 1.5 var(--md-blog-font-interface);
    p {
      display: flex;
      flex-wrap: wrap;
      align-items: baseline;
      justify-content: space-between;
      gap: 0 1rem;
      margin: 0 0 0.4rem;
      a {
        min-width: 0;
        color: var(--md-blog-color-heading);
        font: 700 1.0625rem / 1.5 var(--md-blog-font-heading);
      }
    }
    ol {
      margin: 0;
      padding-inline-start: 1.6em;
      color: var(--md-blog-color-muted);
    }
    li {
      padding-block: 0.15rem;
    }
    a {
      text-decoration: none;
    }
    [aria-current] {
      color: var(--md-blog-color-accent);
      font-weight: 600;
    }
  }
  .md-blog-tags {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5rem;
    margin: 2.5rem 0 0;
    padding: 0;
    list-style: none;
    li {
      display: flex;
      min-width: 0;
    }
  }
  .md-blog-author,
  .md-blog-neighbours,
  .md-blog-backlinks,
  .md-blog-related,
  .md-blog-comments {
    margin-top: 2.25rem;
    padding-top: 2rem;
    border-top: 1px solid var(--md-blog-color-border);
  }
  .md-blog-author {
    display: flex;
    align-items: start;
    gap: 1.25rem;
    img {
      flex: none;
      width: 4rem;
      height: 4rem;
      border-radius: 50%;
      object-fit: cover;
    }
    div {
      min-width: 0;
    }
  }
  .md-blog-author-name {
    margin: 0;
    color: var(--md-blog-color-heading);
    font: 700 1.1em / 1.4 var(--md-blog-font-heading);
    a {
      text-decoration: none;
    }
  }
  .md-blog-author-bio {
    margin: 0.25rem 0 0;
    color: var(--md-blog-color-muted);
    font-size: 0.9em;
    line-height: 1.55;
  }
  .md-blog-neighbours {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: 1.5rem 2rem;
    a {
      font: 700 1em / 1.35 var(--md-blog-font-heading);
      text-decoration: none;
    }
    span {
      display: flex;
      align-items: center;
      gap: 0.4rem;
      margin-bottom: 0.35rem;
    }
    svg {
      color: var(--md-blog-color-accent);
    }
    [rel="next"] {
      grid-column: -2;
      text-align: end;
      span {
        justify-content: end;
      }
    }
    @media ${PHONE} {
      grid-template-columns: minmax(0, 1fr);
    }
  }
  .md-blog-backlinks h2,
  .md-blog-related h2 {
    margin-bottom: 0.5rem;
  }
  .md-blog-comments {
    /* A frame whose scheme is not its page's gets an opaque background. */
    #disqus_thread iframe {
      color-scheme: light;
    }
    @media (scripting: none) {
      display: none;
    }
  }
`;
