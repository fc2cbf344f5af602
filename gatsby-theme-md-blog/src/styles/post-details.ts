/** A cover's caption, and where a link post leads. Only a page that has one of them carries this. */
import { css } from "@emotion/react";

export default css`
  .md-blog-cover-figure {
    margin: 0 0 2rem;
    picture .md-blog-cover {
      margin-bottom: 0.7rem;
    }
    figcaption {
      color: var(--md-blog-color-muted);
      font: 0.875rem / 1.5 var(--md-blog-font-interface);
      text-align: center;
      text-wrap: pretty;
    }
  }
  .md-blog-external-link {
    margin: 0 0 1.75rem;
    font: 500 1rem / 1.5 var(--md-blog-font-interface);
    a {
      display: inline-flex;
      align-items: center;
      gap: 0.4rem;
      max-width: 100%;
      color: var(--md-blog-color-accent);
    }
    bdi {
      overflow: hidden;
      text-overflow: ellipsis;
      white-space: nowrap;
    }
    svg {
      flex: none;
    }
  }
`;
