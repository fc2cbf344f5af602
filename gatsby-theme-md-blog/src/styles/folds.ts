/** Callouts that fold. Only a page that has one carries this. */
import { css } from "@emotion/react";

export default css`
  .md-blog-prose details.md-blog-callout {
    border: 0;
    border-inline-start: 3px solid var(--callout);
    border-start-start-radius: 0;
    border-end-start-radius: 0;
    padding: 0.9em 1.15em;
    > summary {
      margin-bottom: 0;
      font: 600 0.875rem / 1.6 var(--md-blog-font-interface);
      &::after {
        content: "";
        margin-inline-start: auto;
        padding: 0.2em;
        border: solid;
        border-width: 0 2px 2px 0;
        rotate: 45deg;
      }
    }
    &[open] > summary::after {
      rotate: 225deg;
    }
  }
`;
