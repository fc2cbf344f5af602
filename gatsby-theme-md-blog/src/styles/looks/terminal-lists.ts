/** What the terminal look changes on pages that list posts. The `/ ""` after each sign hides it from screen readers. */
import { css } from "@emotion/react";
import { PHONE, WITH_MARGINS } from "../../internal/breakpoints";

// The styles of each kind of list may come after these, so a rule that changes them starts with `.md-blog-main`.
export default css`
  .md-blog-layout:has(.md-blog-grid[data-width="wide"]) > :is(.md-blog-header, .md-blog-footer) {
    max-width: var(--md-blog-wide-width);
  }
  .md-blog-intro p {
    margin-bottom: 2rem;
    font-size: 1.25em;
    font-weight: 700;
    line-height: 1.4;
    text-wrap: pretty;
    &::before {
      content: "$ " / "";
      color: var(--md-blog-color-accent);
    }
  }
  .md-blog-year {
    padding-block: 0 1.5rem;
    border: 0;
  }
  .md-blog-pagination {
    font-size: 0.875rem;
    padding-top: 0.5rem;
  }
  .md-blog-line-tags {
    display: flex;
    flex: none;
    gap: 1.5ch;
    max-width: 35%;
    margin-inline-start: auto;
    .md-blog-tag {
      overflow: hidden;
      margin-block: -0.2rem;
      padding-block: 0.2rem;
      font-size: 0.8125rem;
      text-overflow: ellipsis;
      white-space: nowrap;
    }
    @media ${PHONE} {
      display: none;
    }
  }
  .md-blog-post-links .h-entry {
    color: var(--md-blog-color-heading);
    /* A line with no date leaves its place empty, beside lines that have one. */
    &:not(:has(time)):is(ul:has(time) > *)::before {
      content: "";
      flex: 0 0 10ch;
      font-size: 0.875rem;
    }
  }
  .md-blog-main {
    .md-blog-intro-text {
      margin-bottom: 2.25rem;
    }
    .md-blog-compact-list > .md-blog-post-links {
      padding-block: 0 1.5rem;
      border: 0;
    }
    .md-blog-latest {
      margin-top: 1.75rem;
    }
    .md-blog-year h2,
    .md-blog-latest-header h2 {
      position: static;
      display: flex;
      flex: 1;
      align-items: center;
      gap: 1ch;
      width: auto;
      margin: 0;
      padding: 0;
      color: var(--md-blog-color-accent);
      font-size: 1em;
      text-align: start;
      &::after {
        content: "";
        flex: 1;
        border-top: 1px dashed var(--md-blog-color-muted);
      }
    }
    .md-blog-year h2,
    .md-blog-latest-header {
      margin-bottom: 0.5rem;
    }
    .md-blog-latest-header a,
    .md-blog-grid .md-blog-post-card .md-blog-post-card-summary {
      font-size: 0.875rem;
    }
    .md-blog-post-list .md-blog-post-card:not([data-featured]) .md-blog-post-card-title,
    .md-blog-full-post-title {
      font-size: 1.0625rem;
      line-height: 1.4;
    }
    .md-blog-post-list .md-blog-post-card[data-featured] .md-blog-post-card-title {
      font-size: 1.25rem;
    }
    .md-blog-post-list:not(.md-blog-grid) .md-blog-post-card {
      padding-block: 1.1rem;
    }
    .md-blog-latest .md-blog-post-list:not(.md-blog-grid) > :first-child {
      padding-top: 0.25rem;
      border: 0;
    }
    .md-blog-full-post {
      padding-block: 1.5rem;
    }
    .md-blog-grid .md-blog-post-card:not(:has(.md-blog-post-card-cover))::before {
      content: ">_" / "";
      margin: 0;
      border: 0;
      color: var(--md-blog-color-accent);
      font-weight: 700;
    }
    @container ${WITH_MARGINS} {
      .md-blog-post-list:not(.md-blog-grid) .md-blog-post-card-meta,
      .md-blog-full-post .md-blog-full-post-meta {
        position: static;
        flex-flow: row wrap;
        align-items: baseline;
        gap: 0 2ch;
        width: auto;
        margin-top: 0;
        padding: 0;
        text-align: start;
      }
    }
    .md-blog-post-card-meta > :first-child,
    .md-blog-full-post-meta > :first-child {
      color: var(--md-blog-color-muted);
    }
  }
`;
