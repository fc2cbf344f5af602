/** The numbers below a list of many pages. */
import { css } from "@emotion/react";

export default css`
  .md-blog-pagination .md-blog-page-numbers {
    grid-column: 1 / -1;
    display: flex;
    justify-content: center;
    margin: 0;
    padding: 0;
    list-style: none;
    li {
      display: flex;
      align-items: center;
    }
    [data-after-gap]::before {
      content: "…" / "";
      padding-inline: 0.4rem;
      color: var(--md-blog-color-muted);
    }
    a {
      justify-content: center;
      min-width: 2.5rem;
      border-radius: var(--md-blog-radius);
    }
    [aria-current] {
      background: var(--md-blog-color-surface);
      color: var(--md-blog-color-heading);
      font-weight: 700;
    }
  }
`;
