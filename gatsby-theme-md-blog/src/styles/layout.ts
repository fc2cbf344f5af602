/** The header, the column, the footer and the heading of a page. */
import { css } from "@emotion/react";
import { PHONE } from "../internal/breakpoints";
import { look } from "../internal/look";

/** The mark of the paper look, beside the site's title. */
const ribbon = css`
  padding-inline-start: 1.9rem;
  &::before {
    content: "";
    position: absolute;
    inset-block-start: 0;
    inset-inline-start: 0;
    width: 1.1rem;
    height: 3.1rem;
    background: var(--md-blog-color-accent);
    clip-path: polygon(0 0, 100% 0, 100% 100%, 50% calc(100% - 0.5rem), 0 100%);
    @media ${PHONE} {
      height: 2.65rem;
    }
  }
`;

export default css`
  .md-blog-layout {
    container: md-blog / inline-size;
    display: flex;
    flex-direction: column;
    min-height: 100vh;
  }
  .md-blog-header,
  .md-blog-main,
  .md-blog-footer {
    width: calc(100% - 2 * var(--md-blog-gutter));
    max-width: var(--md-blog-wide-width);
    margin-inline: auto;
  }
  .md-blog-main {
    flex: 1;
    max-width: var(--md-blog-text-width);
    padding-block: clamp(2rem, 6vw, 4rem) clamp(3rem, 8vw, 5.5rem);
  }
  .md-blog-skip-link {
    position: absolute;
    z-index: 3;
    inset: 0 0 auto;
    padding: clamp(1.15rem, 4vw, 1.6rem);
    background: var(--md-blog-color-surface);
    text-align: center;
    outline-offset: -4px;
    font: 500 0.9375rem / 1.7 var(--md-blog-font-interface);
  }
  .md-blog-header {
    display: flex;
    align-items: center;
    gap: 0 1.25rem;
  }
  .md-blog-site-title {
    position: relative;
    min-width: 0;
    margin-inline-end: auto;
    padding-block: 1.6rem;
    color: var(--md-blog-color-heading);
    font: 700 1.25rem / 1.25 var(--md-blog-font-heading);
    letter-spacing: -0.01em;
    text-decoration: none;
    outline-offset: -2px;
    ${look.name === "paper" && ribbon}
  }
  .md-blog-navigation {
    min-width: 0;
    ul {
      display: flex;
      flex-wrap: wrap;
      gap: 0 1.5rem;
      margin: 0;
      padding: 0;
      list-style: none;
    }
    li {
      min-width: 0;
    }
    a,
    summary {
      display: block;
      padding-block: 0.5rem;
      color: var(--md-blog-color-muted);
      font: 500 0.9375rem / 1.4 var(--md-blog-font-interface);
      text-decoration-line: none;
      text-decoration-thickness: 2px;
      text-underline-offset: 0.5em;
      &:hover,
      &[aria-current] {
        color: var(--md-blog-color-heading);
        text-decoration-line: underline;
      }
    }
  }
  .md-blog-tools {
    display: flex;
    margin-inline-end: -0.6rem;
  }
  .md-blog-footer {
    padding-block: 1.25rem 2.5rem;
    border-top: 1px solid var(--md-blog-color-border);
    color: var(--md-blog-color-muted);
    font: 0.875rem / 1.5 var(--md-blog-font-interface);
    p {
      margin-block: 0.25rem 0;
    }
  }
  .md-blog-footer-line,
  .md-blog-social-links {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    margin: 0;
    padding: 0;
    list-style: none;
  }
  .md-blog-footer-line {
    min-height: 2.5rem;
    margin-inline-end: -0.6rem;
  }
  .md-blog-social-links a:not([class]) {
    display: block;
    padding: 0.6rem;
    text-decoration: none;
  }
  .md-blog-footer-title {
    min-width: 0;
    margin-inline-end: auto;
    color: var(--md-blog-color-text);
    font: 700 var(--md-blog-text-size) / 1.4 var(--md-blog-font-heading);
    text-decoration: none;
  }
  .md-blog-page-header {
    margin-bottom: clamp(1.75rem, 4vw, 2.5rem);
    .md-blog-meta {
      margin-top: 1.4rem;
    }
  }
  .md-blog-eyebrow {
    display: flex;
    flex-wrap: wrap;
    gap: 0 1.25rem;
    margin-bottom: 0.6rem;
    color: var(--md-blog-color-accent);
    font-size: 0.8125rem;
    line-height: 1.5rem;
    > * {
      min-width: 0;
      text-decoration: none;
    }
    a:hover {
      text-decoration: underline;
    }
  }
  .md-blog-title {
    margin: 0;
    font-size: var(--md-blog-title-size);
    line-height: 1.12;
    letter-spacing: -0.022em;
    text-wrap: balance;
    &:lang(ar),
    &:lang(fa),
    &:lang(hi),
    &:lang(ja),
    &:lang(ko),
    &:lang(th),
    &:lang(zh) {
      line-height: 1.4;
    }
  }
  .md-blog-lead {
    margin: 0.9rem 0 0;
    color: var(--md-blog-color-muted);
    font-size: 1.14em;
    line-height: 1.5;
    text-wrap: pretty;
  }
  @media ${PHONE} {
    .md-blog-header {
      flex-wrap: wrap;
      column-gap: 0.5rem;
    }
    .md-blog-site-title {
      flex: 1;
      padding-block: 1.15rem;
    }
    .md-blog-navigation {
      order: 1;
      width: 100%;
      padding-block: 0.15rem;
      border-block: 1px solid var(--md-blog-color-border);
    }
  }
`;
