/** The icon before a link to a well-known site. */
import { css } from "@emotion/react";

export default css`
  .remark-fa-link .md-blog-link-icon {
    width: 1em;
    height: 1em;
    margin-inline-end: 0.25em;
    vertical-align: -0.125em;
  }
  .md-blog-link-icon {
    display: inline-block;
    fill: currentColor;
  }
`;
