/** Post cards, pagination, the archive and the indexes of tags and categories. */
import { css } from "@emotion/react";
import { PHONE, WITH_MARGINS } from "../internal/breakpoints";

export default css`
  .md-blog-intro p {
    margin: 0 0 clamp(2rem, 6vw, 3.5rem);
    color: var(--md-blog-color-heading);
    font: clamp(1.4rem, 1.1rem + 1.5vw, 2.125rem) / 1.3 var(--md-blog-font-heading);
    letter-spacing: -0.015em;
    text-wrap: balance;
  }
  .md-blog-post-card {
    position: relative;
    display: grid;
    grid-template: auto auto 1fr / minmax(0, 1fr) auto;
    padding-block: 1.9rem;
    border-top: 1px solid var(--md-blog-color-border);
  }
  .md-blog-post-card-meta {
    grid-area: 1 / 1;
    margin-bottom: 0.4rem;
  }
  .md-blog-post-card-title {
    grid-area: 2 / 1;
    margin: 0;
    font-size: 1.3em;
    letter-spacing: -0.012em;
    text-wrap: pretty;
    a {
      text-decoration: none;
    }
  }
  .md-blog-post-card-summary {
    grid-area: 3 / 1;
    margin: 0.5rem 0 0;
    color: var(--md-blog-color-muted);
    font-size: 0.92em;
    line-height: 1.55;
  }
  .md-blog-post-card-cover {
    grid-area: 1 / 2 / 4;
    align-self: start;
    width: 10.5rem;
    margin-inline-start: 2rem;
    img {
      display: block;
      width: 100%;
      aspect-ratio: 3 / 2;
      border-radius: var(--md-blog-radius);
      object-fit: cover;
    }
  }
  .md-blog-post-card[data-featured] {
    grid-template: none / minmax(0, 1fr);
    .md-blog-post-card-cover {
      grid-area: 1 / 1;
      width: auto;
      margin: 0 0 1.4rem;
      img {
        aspect-ratio: 2;
      }
    }
    .md-blog-post-card-meta {
      grid-row: 2;
    }
    .md-blog-post-card-title {
      grid-row: 3;
      font-size: 1.65em;
    }
    .md-blog-post-card-summary {
      grid-row: 4;
      font-size: 1em;
    }
  }
  .md-blog-pagination {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto minmax(0, 1fr);
    align-items: center;
    gap: 0.75rem;
    padding-top: 1.25rem;
    border-top: 1px solid var(--md-blog-color-border);
    font: 500 0.9375rem / 1.3 var(--md-blog-font-interface);
    a {
      display: flex;
      align-items: center;
      gap: 0.4rem;
      padding-block: 0.6rem;
      justify-self: start;
      text-decoration: none;
    }
    svg {
      color: var(--md-blog-color-accent);
    }
    span {
      grid-column: 2;
      color: var(--md-blog-color-muted);
      font-size: 0.875rem;
      font-weight: 400;
    }
    [rel="next"] {
      justify-self: end;
      text-align: end;
    }
  }
  .md-blog-year {
    position: relative;
    padding-block: 1.25rem;
    border-top: 1px solid var(--md-blog-color-border);
    h2 {
      margin: 0.45rem 0;
      color: var(--md-blog-color-accent);
      font-size: 1.3em;
    }
  }
  .md-blog-post-links,
  .md-blog-terms {
    margin: 0;
    padding: 0;
    list-style: none;
    a {
      text-decoration: none;
    }
  }
  .md-blog-post-links li,
  .md-blog-terms a {
    display: flex;
    align-items: baseline;
    gap: 0.75rem;
    padding-block: 0.5rem;
    line-height: 1.4;
    > :first-child {
      min-width: 0;
    }
    > :last-child:not(:first-child) {
      flex: none;
      order: 1;
    }
    /* The leader of a book's index. */
    &:has(time, span)::after {
      content: "";
      flex: 1;
      border-bottom: 1px dotted var(--md-blog-color-muted);
      opacity: 0.45;
    }
  }
  .md-blog-post-links time {
    color: var(--md-blog-color-muted);
    font: 0.875rem var(--md-blog-font-interface);
    font-variant-numeric: tabular-nums;
  }
  .md-blog-terms {
    columns: 17rem;
    column-gap: 3.5rem;
    li {
      break-inside: avoid;
    }
  }
  .md-blog-empty {
    padding: 2.5rem 1.5rem;
    border: 1px dashed var(--md-blog-color-muted);
    border-radius: var(--md-blog-radius);
    text-align: center;
    h2 {
      margin: 0;
    }
    code {
      font-size: 0.8em;
      user-select: all;
    }
  }
  @container ${WITH_MARGINS} {
    .md-blog-post-card .md-blog-post-card-meta,
    .md-blog-year h2 {
      position: absolute;
      inset-inline-end: 100%;
      width: 12rem;
      padding-inline-end: 2.25rem;
      text-align: end;
    }
    .md-blog-post-card .md-blog-post-card-meta {
      flex-direction: column;
      flex-wrap: nowrap;
      align-items: end;
      gap: 0;
      margin-top: 0.35rem;
    }
  }
  @media ${PHONE} {
    .md-blog-pagination {
      gap: 0.5rem;
      font-size: 0.875rem;
      span {
        font-size: 0.75rem;
      }
    }
    .md-blog-post-card {
      /* A cover that is taller than the date and the title must not push them apart. */
      grid-template-rows: auto 1fr auto;
      padding-block: 1.5rem;
    }
    .md-blog-post-card-title {
      font-size: 1.22em;
    }
    .md-blog-post-card-summary {
      grid-column: 1 / -1;
    }
    .md-blog-post-card-cover {
      grid-row-end: 3;
      width: 4.75rem;
      margin-inline-start: 1rem;
      img {
        aspect-ratio: 1;
      }
    }
    .md-blog-post-card[data-featured] .md-blog-post-card-title {
      font-size: 1.45em;
    }
  }
  @media (max-width: 360px) {
    .md-blog-pagination svg {
      display: none;
    }
    /* No taller than a date and one line of title, and narrow enough for the date's line. */
    .md-blog-post-card-cover {
      width: 3.25rem;
    }
  }
`;
