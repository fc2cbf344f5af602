/** Introductions, the home page's sections, and notes and link posts in lists. Only pages with them carry this. */
import { css } from "@emotion/react";

export default css`
  .md-blog-intro-text {
    margin-bottom: clamp(2rem, 6vw, 3.25rem);
  }
  .md-blog-intro:has(+ .md-blog-intro-text) p,
  .md-blog-page-header:has(+ .md-blog-intro-text) {
    margin-bottom: 1.25rem;
  }
  .md-blog-latest {
    margin-top: clamp(2.5rem, 7vw, 4rem);
    .md-blog-post-card {
      padding-block: 1.25rem;
    }
    .md-blog-post-list:not(.md-blog-grid) .md-blog-post-card-title {
      font-size: 1.12em;
    }
  }
  .md-blog-latest-header {
    display: flex;
    align-items: baseline;
    justify-content: space-between;
    gap: 1rem;
    margin-bottom: 0.75rem;
    h2 {
      min-width: 0;
      margin: 0;
      font-size: 1.5em;
      letter-spacing: -0.015em;
    }
    a {
      display: flex;
      flex: none;
      align-items: center;
      gap: 0.4rem;
      padding-block: 0.4rem;
      font: 500 0.9375rem / 1.3 var(--md-blog-font-interface);
      text-decoration: none;
    }
    svg {
      color: var(--md-blog-color-accent);
    }
  }
  .md-blog-section-name {
    color: var(--md-blog-color-accent);
    font: 500 0.875rem / 1.5 var(--md-blog-font-interface);
    text-decoration: none;
    &:hover {
      text-decoration: underline;
    }
  }
  /* In the margin these links are one above another, and each must be large enough to tap. */
  .md-blog-post-card-meta a {
    min-height: 1.5rem;
  }
  /* In a grid they are one row, which their height must not lift above that of the next card. */
  .md-blog-grid .md-blog-post-card-meta a {
    margin-bottom: calc(1lh - 1.5rem);
  }
  .md-blog-post-card[data-untitled] .md-blog-post-card-summary {
    margin-top: 0;
    color: var(--md-blog-color-text);
    font-size: 1em;
  }
  .md-blog-post-line {
    > :not(:last-child) {
      margin-inline-end: 0.4rem;
    }
    .md-blog-section-name,
    .md-blog-permalink {
      display: inline-block;
      font: 0.8125rem / 1.5rem var(--md-blog-font-interface);
    }
    .md-blog-permalink {
      color: var(--md-blog-color-muted);
      text-decoration: underline;
    }
  }
  :is(.md-blog-post-card, .md-blog-post-line, .md-blog-full-post-title) .md-blog-external::after {
    /* The selector after the arrow keeps it from being drawn as an emoji. */
    content: "\\a0\\2197\\fe0e" / "";
    color: var(--md-blog-color-accent);
    font: 0.8em var(--md-blog-font-interface);
  }
`;
