/** The `compact` list, beyond what it shares with the archive. Only a page that has one carries this. */
import { css } from "@emotion/react";

export default css`
  .md-blog-compact-list > .md-blog-post-links {
    padding-block: 1.25rem;
    border-top: 1px solid var(--md-blog-color-border);
  }
`;
