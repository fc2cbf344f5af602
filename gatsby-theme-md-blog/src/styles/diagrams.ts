/** The frame of a diagram. Only a page that has one carries this. */
import { css } from "@emotion/react";

export default css`
  .md-blog-diagram {
    clear: both;
    overflow-x: auto;
    &[data-scheme] > svg {
      background: #fff;
    }
    &[data-scheme="dark"] > svg {
      background: #222;
    }
    /* With a mouse, a wide diagram is first shown whole. A click or the Tab key brings it to full size. */
    @media (hover: hover) and (min-width: 40rem) {
      &[data-wide]:not(:focus-within) {
        --diagram-scale: 0.4;
        cursor: zoom-in;
      }
    }
    &[data-wide]:focus-within {
      --diagram-scale: 1;
    }
    > svg {
      display: block;
      margin-inline: auto;
      direction: ltr;
    }
    /* Room for a scrollbar that is drawn over the content. */
    > figcaption {
      padding-bottom: 0.6em;
    }
  }
`;
