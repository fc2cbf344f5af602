/** Formulas that are wider than their line. Only a page that has maths carries this. */
import { css } from "@emotion/react";

export default css`
  @media screen {
    /* A flex box keeps the baseline of its text when it scrolls. The padding is for what juts out of a line. */
    :not(.katex-display) > .md-blog-long-formula {
      display: inline-flex;
      max-width: 100%;
      margin-block: -0.2em;
      padding: 0.2em 2px;
      overflow: auto hidden;
      scrollbar-width: thin;
    }
  }
  @media print {
    .katex-display {
      overflow: visible;
      .katex-html {
        min-width: 0;
        white-space: normal;
      }
    }
    .md-blog-long-formula > .katex-html {
      font-size: min(1em, min(80cqw, 0.84 * var(--md-blog-text-width)) / var(--formula-width));
    }
  }
`;
