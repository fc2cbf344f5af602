/** A shadow at each side of a box behind which more is hidden. Only a page with such boxes carries this. */
import { css } from "@emotion/react";

const SHADOW = "color-mix(in srgb, var(--md-blog-color-text) 30%, transparent)";

export default css`
  @media screen {
    .md-blog-prose {
      --behind: var(--md-blog-color-background);
      .md-blog-callout {
        --behind: color-mix(in srgb, var(--callout) 7%, var(--md-blog-color-background));
      }
      pre {
        --behind: var(--md-blog-code-background);
      }
      /* The first two layers scroll with the content, and cover a shadow when its end is reached. They are no wider
         than it, so that a box which hides a single letter has its cue. */
      pre,
      .md-blog-table,
      .md-blog-diagram,
      .katex-display,
      & :not(.katex-display) > .md-blog-long-formula {
        background-image:
          linear-gradient(to right, var(--behind), var(--behind)),
          linear-gradient(to left, var(--behind), var(--behind)), linear-gradient(to right, ${SHADOW}, transparent),
          linear-gradient(to left, ${SHADOW}, transparent);
        background-position: left, right;
        /* WebKit rounds the height of the covers, so a shadow as tall as they are would show beneath them. */
        background-size:
          0.75rem 100%,
          0.75rem 100%,
          0.75rem calc(100% - 2px),
          0.75rem calc(100% - 2px);
        background-repeat: no-repeat;
        background-attachment: local, local, scroll, scroll;
      }
    }
  }
`;
