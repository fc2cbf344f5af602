/** The page's colours and fonts, and the defaults of plain elements. */
import { css } from "@emotion/react";

export default css`
  *,
  ::before,
  ::after {
    box-sizing: border-box;
  }
  html {
    background: var(--md-blog-color-background);
    -webkit-text-size-adjust: 100%;
    text-size-adjust: 100%;
    scroll-padding-block: 1.5rem;
  }
  body {
    margin: 0;
    color: var(--md-blog-color-text);
    font: var(--md-blog-text-size) / var(--md-blog-line-height) var(--md-blog-font-body);
    overflow-wrap: break-word;
    -webkit-font-smoothing: antialiased;
  }
  h1,
  h2,
  h3,
  h4,
  h5,
  h6 {
    color: var(--md-blog-color-heading);
    font-family: var(--md-blog-font-heading);
    font-weight: 700;
    line-height: 1.22;
  }
  a {
    color: inherit;
    text-decoration-color: var(--md-blog-color-accent);
    text-decoration-thickness: 1px;
    text-underline-offset: 0.2em;
    &:hover {
      color: var(--md-blog-color-accent);
    }
  }
  button,
  input {
    color: inherit;
    font: inherit;
  }
  button,
  summary {
    cursor: pointer;
  }
  img,
  video {
    max-width: 100%;
    height: auto;
  }
  picture {
    display: contents;
  }
  source,
  [hidden]:not([hidden="until-found"]) {
    display: none !important;
  }
  code,
  kbd,
  samp,
  pre {
    font-family: var(--md-blog-font-code);
  }
  mark,
  ::selection {
    background: var(--md-blog-color-highlight);
    color: var(--md-blog-color-heading);
  }
  :focus-visible {
    outline: 2px solid var(--md-blog-color-accent);
    outline-offset: 2px;
  }
  [tabindex="-1"]:focus {
    outline: none;
  }
  .md-blog-visually-hidden,
  .md-blog-skip-link:not(:focus) {
    position: absolute;
    width: 1px;
    height: 1px;
    margin: 0;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }
  /* Spacing out the letters of a joined script breaks its words apart. */
  :is(:lang(ar), :lang(fa), :lang(ur)) {
    letter-spacing: normal !important;
  }
  @media (prefers-reduced-motion: no-preference) {
    a,
    button,
    md-blog-contents {
      transition:
        color 0.15s,
        background-color 0.15s,
        border-color 0.15s,
        opacity 0.15s;
    }
  }
`;
