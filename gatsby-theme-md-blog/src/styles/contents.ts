/** The table of contents. */
import { css } from "@emotion/react";
import { WITH_MARGINS } from "../internal/breakpoints";

export default css`
  .md-blog-body {
    position: relative;
    margin-bottom: 1.5rem;
  }
  .md-blog-contents {
    margin-bottom: 2rem;
    font: 0.9375rem / 1.4 var(--md-blog-font-interface);
    details {
      border-block: 1px solid var(--md-blog-color-border);
      > ol {
        padding-bottom: 0.75rem;
      }
    }
    summary {
      padding-block: 0.8rem;
    }
    ol {
      margin: 0;
      padding: 0;
      list-style: none;
    }
    a {
      display: block;
      padding-block: 0.35rem;
      color: var(--md-blog-color-muted);
      text-decoration: none;
      &:hover,
      &[aria-current] {
        color: var(--md-blog-color-accent);
      }
    }
    li li a {
      padding-inline-start: 1rem;
    }
  }
  md-blog-contents {
    display: none;
  }
  @container ${WITH_MARGINS} {
    .md-blog-contents {
      position: absolute;
      inset-block: 0;
      inset-inline-start: calc(100% + 2.75rem);
      width: min(15rem, 50cqw - 50% - 3.75rem);
      margin: 0;
      font-size: 0.8125rem;
      details {
        display: none;
      }
      p {
        margin-block: 0.45rem 0.6rem;
      }
      a {
        padding-inline-start: 0.85rem;
        border-inline-start: 2px solid var(--md-blog-color-border);
        outline-offset: -2px;
        &[aria-current] {
          border-color: var(--md-blog-color-accent);
        }
      }
      li li a {
        padding-inline-start: 1.6rem;
      }
    }
    md-blog-contents {
      position: sticky;
      top: 2rem;
      display: block;
      max-height: calc(100vh - 4rem);
      overflow-y: auto;
      scrollbar-width: thin;
      &[data-covered]:not(:has(:focus-visible)) {
        opacity: 0;
        pointer-events: none;
      }
      &:has(:focus-visible) {
        z-index: 2;
        background: var(--md-blog-color-background);
      }
    }
  }
`;
