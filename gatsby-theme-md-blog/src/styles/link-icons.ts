/** The icon before a link to a well-known site. */
import { css } from "@emotion/react";

// The icon lies in the link's padding, because a line may break after one that is in the flow, and strand it.
export default css`
  .remark-fa-link {
    position: relative;
    unicode-bidi: isolate;
    padding-inline-start: 1.25em;
    .md-blog-link-icon {
      position: absolute;
      width: 1em;
      height: 1em;
      margin-top: calc(0.5lh - 0.47em);
      margin-inline-start: -1.25em;
    }
  }
`;
