/** How placed pictures and the blocks around them make room for each other. Only a page that has one carries this. */
import { css } from "@emotion/react";
import { ABOVE_PHONE, PHONE } from "../internal/breakpoints";

const LEFT = '.md-blog-image[data-align="left"]';
const RIGHT = '.md-blog-image[data-align="right"]';
const FLOAT = '.md-blog-image:is([data-align="left"], [data-align="right"])';
const INDENTED = ":is(li, dd, td, th, blockquote, details, .md-blog-callout, .md-blog-included)";

export default css`
  ${INDENTED} .md-blog-image:is([data-align="wide"], [data-align="full"]) {
    inset-inline-start: 0;
    translate: none;
    width: 100%;
    max-width: 100%;
    margin-block: 1em;
  }
  .md-blog-image-row {
    img {
      margin-block: 0.2em;
    }
    @media ${PHONE} {
      &:has(.md-blog-image) {
        text-align: center;
      }
    }
  }
  @media ${ABOVE_PHONE} {
    /* Text starts beside its own picture, and never runs between two. */
    :where(${LEFT}, p:has(${LEFT})) + * {
      clear: right;
    }
    :where(${RIGHT}, p:has(${RIGHT})) + * {
      clear: left;
    }
    .md-blog-prose :has(${FLOAT}) {
      clear: both;
    }
    /* A gap of one line, so that no line of a paragraph touches both of its pictures. */
    :is(p, li) > span:is(${LEFT} ~ ${RIGHT}, ${RIGHT} ~ ${LEFT}) {
      margin-top: calc(1lh + 0.4em);
      shape-outside: inset(1lh 0 0);
    }
    :is(li, dd, .md-blog-tab):has(${FLOAT})::after {
      content: "";
      display: block;
      clear: both;
    }
    /* So deep in, no room is left beside a picture. */
    ${INDENTED} ${INDENTED} ${INDENTED} ${FLOAT} {
      float: none;
      margin-inline: auto;
    }
    .md-blog-prose:has(${FLOAT}) {
      /* These keep their indents and borders beside a picture, or go below it where they would be too narrow. */
      & :is(ul, ol, dl, details, blockquote, .md-blog-callout, .md-blog-included) {
        display: flow-root;
        min-width: min(100%, 19em);
      }
      /* The same for a paragraph, whose lines still close up below the picture. */
      ${FLOAT} + p::before {
        content: "";
        display: flow-root;
        width: min(100%, 10em);
      }
    }
  }
`;
