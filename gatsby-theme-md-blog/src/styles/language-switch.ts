/** The header's link to the other language. Only a blog in two loads it. */
import { css } from "@emotion/react";
import { PHONE } from "../internal/breakpoints";

export default css`
  a.md-blog-language-switch {
    display: flex;
    gap: 0.35rem;
    width: auto;
    padding-inline: 0.6rem;
    border-radius: 1.5rem;
    font: 500 0.9375rem / 1.4 var(--md-blog-font-interface);
    text-decoration: none;
    @media ${PHONE} {
      bdi {
        display: none;
      }
    }
  }
`;
