/** The header's menu of languages. Only a blog in three or more loads it. */
import { css } from "@emotion/react";

export default css`
  details.md-blog-language-switch {
    position: relative;
    font: 500 0.9375rem / 1.4 var(--md-blog-font-interface);
    white-space: nowrap;
    summary {
      cursor: pointer;
      &::-webkit-details-marker {
        display: none;
      }
    }
    ul {
      position: absolute;
      z-index: 3;
      inset-inline-end: -2.5rem;
      max-height: 70vh;
      margin: 0.25rem 0 0;
      padding: 0.35rem;
      overflow-y: auto;
      border: 1px solid var(--md-blog-color-border);
      border-radius: var(--md-blog-radius);
      background: var(--md-blog-color-background);
      list-style: none;
    }
    li > * {
      display: block;
      padding: 0.55rem 0.9rem;
      color: var(--md-blog-color-muted);
      text-decoration: none;
      outline-offset: -2px;
    }
    li > :is(strong, :hover) {
      color: var(--md-blog-color-heading);
    }
    li > a:hover {
      background: var(--md-blog-color-surface);
    }
  }
`;
