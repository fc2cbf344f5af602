/** The site's title with a logo, or with no mark, in place of the look's. Only a site with the `logo` option loads it. */
import { css } from "@emotion/react";
import { PHONE } from "../internal/breakpoints";

const showDark = `
  .md-blog-logo-light {
    display: none;
  }
  .md-blog-logo-dark {
    display: block;
  }
`;

export default css`
  a.md-blog-site-title[data-logo] {
    display: flex;
    align-items: center;
    gap: 0.65rem;
    padding-inline-start: 0;
    &::before {
      content: none;
    }
    bdi {
      min-width: 0;
    }
  }
  .md-blog-logo {
    flex: none;
    width: auto;
    max-width: 14rem;
    height: 2rem;
    margin-block: -0.5rem;
    object-fit: contain;
    &:not([width]) {
      width: 2rem;
    }
    @media ${PHONE} {
      max-width: 30vw;
    }
  }
  .md-blog-logo-dark {
    display: none;
  }
  /* On paper, and in a browser without light-dark(), the page is light. */
  @supports (color: light-dark(red, red)) {
    @media screen {
      [data-md-blog-scheme="dark"] {
        ${showDark}
      }
    }
    @media screen and (prefers-color-scheme: dark) {
      html:not([data-md-blog-scheme="light"]) {
        ${showDark}
      }
    }
  }
`;
