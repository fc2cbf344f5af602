/** Images that stand alone, and those with an alignment or a size. */
import { css } from "@emotion/react";
import { ABOVE_PHONE } from "../internal/breakpoints";

export default css`
  .md-blog-lone-image {
    display: block;
    margin-inline: auto;
    border-radius: var(--md-blog-radius);
  }
  .md-blog-image {
    display: inline-block;
    max-width: 100%;
    vertical-align: middle;
    img.md-blog-lone-image {
      margin-block: 0;
    }
    &[data-width] img {
      min-width: 100%;
    }
    &:is(figure, [data-align], :has(.md-blog-lone-image)) {
      display: block;
      width: fit-content;
      margin: 1.75em auto;
    }
    &[data-align] img {
      display: block;
      border-radius: var(--md-blog-radius);
      margin-inline: auto;
    }
    &[data-align="avatar"] {
      max-width: 50%;
      img {
        aspect-ratio: 1;
        border-radius: 50%;
        object-fit: cover;
      }
    }
    &[data-align="wide"],
    &[data-align="full"] {
      position: relative;
      inset-inline-start: 50%;
      z-index: 1;
      clear: both;
      translate: -50%;
      width: var(--md-blog-wide-width);
      /* In a site's layout, the column may leave less than a gutter. */
      max-width: max(100%, 100cqw - 2 * var(--md-blog-gutter));
      margin: 2.25em 0;
      &:dir(rtl) {
        translate: 50%;
      }
      img {
        width: 100%;
      }
    }
    &[data-align="full"] {
      width: 100cqw;
      max-width: 100cqw;
      img {
        border-radius: 0;
      }
      figcaption {
        padding-inline: var(--md-blog-gutter);
      }
    }
    /* A long caption wraps under its image, and does not widen it. */
    figcaption {
      contain: inline-size;
    }
    @media ${ABOVE_PHONE} {
      &[data-align="left"] {
        float: left;
        clear: both;
        margin: 0.4em 1.5em 0.9em 0;
      }
      &[data-align="right"] {
        float: right;
        clear: both;
        margin: 0.4em 0 0.9em 1.5em;
      }
    }
  }
`;
