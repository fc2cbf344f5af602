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
    > svg {
      display: block;
      margin-inline: auto;
      direction: ltr;
    }
  }
`;
