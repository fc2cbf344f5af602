/** A list of whole posts. Only a page that has one carries this. */
import { css } from "@emotion/react";
import { WITH_MARGINS } from "../internal/breakpoints";

export default css`
  .md-blog-full-post {
    position: relative;
    padding-block: clamp(1.5rem, 5vw, 2.25rem);
    border-top: 1px solid var(--md-blog-color-border);
    .md-blog-cover {
      margin-bottom: 1.25rem;
    }
    .md-blog-external-link {
      margin: 0 0 0.6rem;
    }
    > :last-child {
      margin-bottom: 0;
    }
  }
  .md-blog-full-post-meta {
    margin-bottom: 0.5rem;
    a {
      padding-block: 0.1rem;
    }
  }
  .md-blog-full-post-title {
    margin: 0 0 0.75rem;
    font-size: 1.5em;
    letter-spacing: -0.015em;
    text-wrap: pretty;
    a {
      text-decoration: none;
    }
  }
  @container ${WITH_MARGINS} {
    .md-blog-full-post .md-blog-full-post-meta {
      position: absolute;
      inset-inline-end: 100%;
      flex-flow: column;
      align-items: end;
      gap: 0;
      width: 12rem;
      margin-top: 0.25rem;
      padding-inline-end: 2.25rem;
      text-align: end;
    }
  }
`;
