/** The `grid` list. Only a page that has one carries this. */
import { css } from "@emotion/react";

// internal/grid-layout.ts asks for covers at the widths that these columns have.
export default css`
  .md-blog-main:has(.md-blog-grid[data-width="wide"]) {
    max-width: var(--md-blog-wide-width);
    .md-blog-intro,
    .md-blog-page-header,
    .md-blog-profile,
    .md-blog-intro-text {
      max-width: var(--md-blog-text-width);
    }
    /* A picture that leaves the column measures from the middle of the page. */
    .md-blog-intro-text:has([data-align="wide"], [data-align="full"]) {
      margin-inline: auto;
    }
    .md-blog-pagination {
      margin-top: 2.5rem;
    }
  }
  .md-blog-grid {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(100%, 18rem), 1fr));
    gap: 1.5rem;
    &[data-width="narrow"] {
      grid-template-columns: repeat(auto-fill, minmax(min(100%, 13rem), 1fr));
      font-size: 0.88em;
    }
    .md-blog-post-card {
      display: flex;
      flex-direction: column;
      gap: 0.55rem;
      padding: 1.25rem;
      border: 1px solid var(--md-blog-color-border);
      border-radius: var(--md-blog-radius);
      break-inside: avoid;
    }
    .md-blog-post-card .md-blog-post-card-cover,
    [data-featured].md-blog-post-card .md-blog-post-card-cover {
      order: -1;
      align-self: stretch;
      width: auto;
      margin: -1.25rem -1.25rem 0.55rem;
      img {
        aspect-ratio: 16 / 10;
        border-end-start-radius: 0;
        border-end-end-radius: 0;
      }
    }
    .md-blog-post-card-title {
      font-size: 1.15em;
    }
    .md-blog-post-card-summary {
      margin: 0;
      font-size: 0.86em;
    }
    .md-blog-post-card .md-blog-post-card-meta {
      position: static;
      order: 1;
      flex-flow: row wrap;
      align-items: baseline;
      gap: 0.1rem 0.9rem;
      width: auto;
      margin: auto 0 0;
      padding: 0.5rem 0 0;
      font-size: 0.8125rem;
      text-align: start;
    }
    /* A card with no cover is set like a book's jacket, so that its words fill the place of one. */
    .md-blog-post-card:not(:has(.md-blog-post-card-cover)) {
      background: var(--md-blog-color-surface);
      &::before {
        content: "";
        width: 2.25rem;
        margin-block: 0.4rem 0.5rem;
        border-top: 3px solid var(--md-blog-color-accent);
      }
      .md-blog-post-card-title {
        font-size: 1.45em;
      }
      .md-blog-post-card-summary {
        font-size: 0.95em;
      }
    }
    .md-blog-post-card[data-featured] {
      grid-column: 1 / -1;
      .md-blog-post-card-cover img {
        aspect-ratio: 16 / 9;
      }
      @media (min-width: 952px) {
        display: grid;
        grid-template: 1fr auto auto 1fr / 60% minmax(0, 1fr);
        gap: 0 2.25rem;
        padding: 0;
        > * {
          grid-column: 2;
          margin-inline-end: 2.25rem;
        }
        .md-blog-post-card-cover {
          grid-area: 1 / 1 / -1;
          margin: 0;
          img {
            height: 100%;
            border-start-end-radius: 0;
            border-end-start-radius: var(--md-blog-radius);
          }
        }
        .md-blog-post-card-title {
          grid-row: 2;
          margin-block: 1.5rem 0.75rem;
          font-size: 1.9em;
        }
        .md-blog-post-card-summary {
          grid-row: 3;
        }
        .md-blog-post-card-meta {
          grid-row: 4;
          align-self: start;
          margin-block: 0.75rem 1.5rem;
        }
      }
    }
  }
`;
