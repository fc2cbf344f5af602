/** What the clean look changes on pages that list posts. */
import { css } from "@emotion/react";
import { ABOVE_PHONE, PHONE } from "../../internal/breakpoints";

const welcome = css`
  .md-blog-welcome {
    display: flex;
    align-items: start;
    gap: 1.25rem 1.75rem;
    max-width: var(--md-blog-text-width);
    margin-bottom: clamp(2rem, 5vw, 3rem);
    &:has(+ .md-blog-intro-text) {
      margin-bottom: 1.5rem;
    }
    .md-blog-page-header {
      min-width: 0;
      max-width: 100%;
      margin: 0;
    }
    .md-blog-lead {
      margin-top: 0.4rem;
    }
    @media ${PHONE} {
      flex-direction: column;
    }
  }
  .md-blog-portrait {
    flex: none;
    width: 6rem;
    height: 6rem;
    margin: 4px;
    border-radius: 50%;
    outline: 1px solid var(--md-blog-color-border);
    outline-offset: 3px;
    object-fit: cover;
  }
  .md-blog-welcome-links {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.4rem;
    margin-top: 0.9rem;
    font: 500 0.9375rem / 1.4 var(--md-blog-font-interface);
    > bdi {
      color: var(--md-blog-color-heading);
    }
    /* The name may run the other way than the page, so the space after it is on what follows. */
    > bdi + * {
      margin-inline-start: 0.5rem;
    }
    ul {
      gap: 0.4rem;
    }
    .md-blog-icon-button,
    li a:not([class]) {
      height: 2.25rem;
      border: 1px solid var(--md-blog-color-border);
      border-radius: var(--md-blog-radius);
      &:hover {
        border-color: var(--md-blog-color-accent);
      }
    }
    .md-blog-icon-button {
      width: 2.25rem;
    }
    li a:not([class]) {
      padding-block: 0;
      color: var(--md-blog-color-muted);
      font-size: 0.875rem;
      line-height: 2.125rem;
      white-space: nowrap;
    }
  }
`;

/** Rows and the grid share these. Each selector outweighs its like in styles/grid.ts, which may come later. */
const cards = css`
  .md-blog-post-list .md-blog-post-card.h-entry {
    border: 1px solid var(--md-blog-color-border);
    border-radius: calc(1.4 * var(--md-blog-radius));
    box-shadow: 0 1px 2px #0000000a;
    overflow: clip;
    break-inside: avoid;
    &:has(.md-blog-post-card-title):hover {
      border-color: color-mix(in srgb, var(--md-blog-color-accent) 55%, var(--md-blog-color-border));
    }
    .md-blog-post-card-title {
      font-size: 1.2em;
      line-height: 1.3;
      letter-spacing: -0.018em;
      /* The title's link covers the card, and the other links lie above it. */
      a::before {
        content: "";
        position: absolute;
        inset: 0;
      }
    }
    .md-blog-post-card-meta {
      position: static;
      flex-flow: row wrap;
      align-items: baseline;
      gap: 0 0.9rem;
      width: auto;
      padding: 0;
      font-size: 0.8125rem;
      text-align: start;
      > time {
        color: inherit;
        font-weight: 400;
      }
      a {
        font-size: inherit;
      }
    }
    .md-blog-post-card-meta a,
    .md-blog-tag {
      position: relative;
    }
    &[data-featured] {
      .md-blog-post-card-title {
        font-size: clamp(1.3em, 4vw, 1.55em);
      }
      .md-blog-post-card-cover img {
        border-radius: 0;
      }
    }
  }
  .md-blog-post-card-tags {
    gap: 0.4rem;
    margin: 0;
  }
`;

const rows = css`
  .md-blog-post-list:not(.md-blog-grid) {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 1rem;
    .md-blog-post-card {
      --inset: clamp(1.1rem, 4vw, 1.5rem);
      padding: var(--inset);
    }
    .md-blog-post-card-meta {
      margin: 0 0 0.35rem;
    }
    .md-blog-post-card-summary {
      margin-top: 0.4rem;
    }
    .md-blog-post-card-tags {
      grid-column: 1 / -1;
      margin-top: 0.9rem;
    }
    @media ${ABOVE_PHONE} {
      .md-blog-post-card:not([data-featured]) {
        grid-template-rows: auto auto 1fr auto;
        .md-blog-post-card-tags {
          grid-area: 4 / 1;
        }
        .md-blog-post-card-cover {
          grid-row-end: 5;
          img {
            aspect-ratio: 4 / 3;
          }
        }
      }
    }
    [data-featured] {
      .md-blog-post-card-tags {
        grid-row: 5;
      }
      .md-blog-post-card-cover {
        margin: calc(-1 * var(--inset));
        margin-bottom: var(--inset);
        @media ${ABOVE_PHONE} {
          img {
            aspect-ratio: 5 / 2;
          }
        }
      }
    }
  }
`;

const grid = css`
  .md-blog-layout:has(.md-blog-grid[data-width="wide"]) > :is(.md-blog-header, .md-blog-footer) {
    width: calc(100% - 2 * var(--md-blog-gutter));
    max-width: var(--md-blog-wide-width);
  }
  .md-blog-grid .md-blog-post-card.h-entry {
    .md-blog-post-card-cover img {
      border-radius: 0;
    }
    .md-blog-post-card-tags {
      margin-top: auto;
      padding-top: 0.35rem;
    }
    &:not([data-featured]):has(.md-blog-post-card-tags) .md-blog-post-card-meta {
      margin-top: 0.25rem;
    }
    &:not(:has(.md-blog-post-card-cover)) {
      background: linear-gradient(color-mix(in srgb, var(--md-blog-color-accent) 9%, transparent), transparent);
      &::before {
        content: none;
      }
      .md-blog-post-card-title {
        font-size: 1.45em;
      }
    }
    @media (min-width: 952px) {
      &[data-featured] {
        grid-template-rows: 1fr auto auto auto 1fr;
        .md-blog-post-card-tags {
          grid-row: 4;
          margin-top: 1rem;
        }
        .md-blog-post-card-meta {
          grid-row: 5;
        }
      }
    }
  }
`;

export default css`
  ${welcome}
  ${cards}
  ${rows}
  ${grid}
  .md-blog-full-post.h-entry {
    .md-blog-full-post-meta {
      position: static;
      flex-flow: row wrap;
      align-items: baseline;
      gap: 0 0.9rem;
      width: auto;
      margin-top: 0;
      padding: 0;
      text-align: start;
    }
  }
  .md-blog-year,
  .h-feed .md-blog-compact-list > .md-blog-post-links {
    padding-block: 0 1.75rem;
    border: 0;
  }
  .md-blog-year h2 {
    position: static;
    width: auto;
    margin-block: 0 0.75rem;
    padding: 0;
    color: var(--md-blog-color-heading);
    text-align: start;
  }
  .md-blog-latest .md-blog-latest-header h2 {
    font-size: 1.3em;
  }
  .md-blog-pagination {
    border: 0;
    font-size: 0.875rem;
    > a {
      padding-inline: clamp(0.5rem, 2vw, 1rem);
      border: 1px solid var(--md-blog-color-border);
      border-radius: var(--md-blog-radius);
      &:hover {
        border-color: var(--md-blog-color-accent);
      }
    }
  }
  @media print {
    .md-blog-welcome-links > :not(bdi) {
      display: none;
    }
  }
`;
