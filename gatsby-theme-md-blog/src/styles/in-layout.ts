/** The blog inside the site's own layout, and its bar. Only a site with the `layout` option loads it. */
import { css } from "@emotion/react";
import { PHONE } from "../internal/breakpoints";

export default css`
  .md-blog-root {
    width: 100%;
    min-width: 0;
    &.md-blog-layout {
      min-height: 0;
    }
  }
  /* A gutter only where the site's layout has left none. */
  .md-blog-bar,
  .md-blog-main {
    width: min(100%, 100vw - 2 * var(--md-blog-gutter));
  }
  .md-blog-main {
    padding-block: 2rem 3rem;
  }
  .md-blog-bar {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 1.25rem;
    max-width: var(--md-blog-text-width);
    margin: 0.75rem auto 0;
    &:has(+ .md-blog-main .md-blog-grid[data-width="wide"]) {
      max-width: var(--md-blog-wide-width);
    }
    .md-blog-tools {
      margin-inline-end: 0;
    }
    @media print {
      display: none;
    }
  }
  .md-blog-bar-title {
    min-width: 0;
    margin-inline-end: auto;
    font: 700 1.125em / 1.4 var(--md-blog-font-heading);
    text-decoration: none;
    @media ${PHONE} {
      flex: 1;
    }
  }
  /* The colours of a dialog follow its text, which a browser would make black. */
  dialog {
    color: inherit;
  }
  /* styles/scroll-cue hides its shadows under the page's colour, which only the site knows. */
  :root .md-blog-root .md-blog-prose :is(pre, .md-blog-table, .md-blog-diagram, .katex-display, .md-blog-long-formula) {
    background-image: none;
  }
  /* The block's background is a tint, which would show twice. */
  .md-blog-code pre {
    background: none;
  }
`;
