/** Text that a post embeds from another. Only a page that has some carries this. */
import { css } from "@emotion/react";

export default css`
  .md-blog-included {
    display: flow-root;
    margin-block: 0 1.3em;
    padding: 1em 1.15em;
    border: 1px solid var(--md-blog-color-border);
    border-radius: var(--md-blog-radius);
    /* The text of a tight list is in no paragraph, so it has no margin below. */
    li > & {
      margin-top: 0.5em;
    }
    > :first-child {
      margin-top: 0;
    }
    > .md-blog-included-source {
      margin: 0;
      font: 0.875rem / 1.6 var(--md-blog-font-interface);
      text-align: end;
    }
  }
`;
