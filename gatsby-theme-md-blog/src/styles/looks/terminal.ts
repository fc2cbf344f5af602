/** What the terminal look changes on every page. The `/ ""` after each sign hides it from screen readers. */
import { css } from "@emotion/react";
import { PHONE, WITH_MARGINS } from "../../internal/breakpoints";

/** Inverse video, as a terminal marks a selection. */
const inverse = `
  background: var(--md-blog-color-accent);
  color: var(--md-blog-color-background);
  text-decoration: none;
  print-color-adjust: exact;
`;

export default css`
  body {
    font-variant-ligatures: none;
  }
  .md-blog-header,
  .md-blog-footer {
    max-width: var(--md-blog-text-width);
  }
  .md-blog-header {
    flex-wrap: wrap;
  }
  .md-blog-main {
    padding-block: clamp(1.75rem, 5vw, 2.75rem) 3rem;
  }
  .md-blog-site-title {
    flex: 1;
    font-size: 1.125rem;
    &::before {
      content: "~/" / "";
      color: var(--md-blog-color-accent);
    }
    &::after {
      content: "";
      margin-inline-start: 0.3ch;
      border-inline-start: 1ch solid var(--md-blog-color-accent);
    }
    &[data-logo]::after {
      content: none;
    }
  }
  .md-blog-navigation {
    order: 1;
    width: 100%;
    padding: 0;
    border: 0;
    background: var(--md-blog-color-surface);
    ul {
      gap: 0;
    }
    a,
    summary {
      padding-inline: 1.5ch;
      color: var(--md-blog-color-text);
      font-size: 0.875rem;
    }
    a[aria-current] {
      ${inverse}
    }
    li a + details > summary {
      margin: 0;
      padding: 0;
    }
    li > .md-blog-submenu > ul {
      inset-inline-start: 0;
    }
    @media ${PHONE} {
      .md-blog-menu + ul ul {
        margin-inline-start: 2ch;
      }
    }
  }
  .md-blog-footer {
    padding-top: 0;
    border: 0;
  }
  .md-blog-footer-line {
    margin: 0 0 0.75rem;
    background: var(--md-blog-color-surface);
  }
  a.md-blog-footer-title {
    ${inverse}
    padding-inline: 1.5ch;
    font-size: 1em;
    line-height: 2.5rem;
  }

  .md-blog-title {
    line-height: 1.25;
  }
  .md-blog-lead {
    font-size: 1em;
    line-height: 1.6;
  }
  .md-blog-page-header {
    margin-bottom: 1.75rem;
    > .md-blog-meta {
      margin-top: 1rem;
      padding-top: 0.75rem;
      border-top: 1px dashed var(--md-blog-color-muted);
      column-gap: 3ch;
    }
  }
  .md-blog-label,
  .md-blog-eyebrow {
    color: var(--md-blog-color-accent);
    font-size: 0.875rem;
    letter-spacing: 0;
    text-transform: none;
  }
  .md-blog-eyebrow > ::after {
    content: "/" / "";
  }
  .md-blog-icon-button,
  .md-blog-tools a.md-blog-icon-button,
  .md-blog-button,
  .md-blog-author img,
  .md-blog-profile picture img,
  md-blog-copy button {
    border-radius: var(--md-blog-radius);
  }
  .md-blog-tags {
    gap: 0 2ch;
  }
  .md-blog-tag {
    padding-inline: 0;
    border: 0;
    &::before {
      content: "#" / "";
      color: var(--md-blog-color-accent);
    }
  }

  .md-blog-title::before,
  .md-blog-prose :is(h1, h2, h3, h4)::before {
    color: var(--md-blog-color-accent);
    font-weight: 400;
  }
  /* The signs hang in the margin, so that the words of a heading line up with the text. */
  @container ${WITH_MARGINS} {
    .md-blog-title::before,
    .md-blog-prose > :is(h1, h2, h3, h4)::before {
      display: inline-block;
      width: 5ch;
      margin-inline-start: -5ch;
      text-align: end;
      white-space: pre;
    }
  }
  .md-blog-title::before,
  .md-blog-prose h1::before {
    content: "# " / "";
  }
  .md-blog-prose {
    h1,
    h2 {
      font-size: 1.25em;
    }
    h3 {
      font-size: 1.0625em;
    }
    h2::before {
      content: "## " / "";
    }
    h3::before {
      content: "### " / "";
    }
    h4::before {
      content: "#### " / "";
    }
    & :where(a) {
      color: var(--md-blog-color-accent);
    }
    & :where(ul) {
      padding-inline-start: 2ch;
      list-style-type: "- ";
    }
    & :where(ol) {
      padding-inline-start: 4ch;
    }
    & :where(:not(pre) > code),
    kbd {
      border-radius: var(--md-blog-radius);
      font-size: 0.94em;
    }
    hr {
      width: auto;
      border-top: 1px dashed var(--md-blog-color-muted);
      background: none;
    }
    figcaption {
      text-align: start;
    }
  }
  .task-list-item {
    margin-inline-start: 1ch;
  }
  .md-blog-anchor::before {
    content: "#" / "";
  }
  .md-blog-prose .md-blog-table tr :is(th, td) {
    padding: 0.4em 1.5ch;
    border: 1px solid var(--md-blog-color-border);
  }
  .md-blog-table th,
  .md-blog-code-title {
    background: var(--md-blog-color-surface);
  }
  /* A box with its title set into the top line, as in a text interface. */
  .md-blog-main .md-blog-prose .md-blog-callout {
    margin-top: 2em;
    border: 1px solid var(--callout);
    border-radius: var(--md-blog-radius);
    background: none;
    /* The title hides the line under the page's colour, which in a site's layout only the site knows. */
    > .md-blog-callout-title:not(summary, .md-blog-root *) {
      width: fit-content;
      margin: -1.7em -1ch 0.4em;
      padding-inline: 1ch;
      background: var(--md-blog-color-background);
    }
  }
  /* The contents are drawn as a tree of files is. */
  .md-blog-contents {
    font-size: 0.8125rem;
    li {
      position: relative;
      padding-inline-start: 2.5ch;
      &::before,
      &:not(:last-child)::after {
        content: "";
        position: absolute;
        inset-block: 0;
        inset-inline-start: 0.5ch;
        border-inline-start: 1px solid var(--md-blog-color-muted);
      }
      &::before {
        width: 1.25ch;
        height: 1.15em;
        border-bottom: 1px solid var(--md-blog-color-muted);
      }
    }
    ol li a {
      padding-inline-start: 0;
      border: 0;
    }
    [aria-current] {
      font-weight: 700;
    }
  }
  .md-blog-series {
    border: 1px solid var(--md-blog-color-border);
    background: none;
    ol {
      padding-inline-start: 4ch;
    }
  }
  .md-blog-author,
  .md-blog-neighbours,
  .md-blog-backlinks,
  .md-blog-related,
  .md-blog-comments {
    margin-top: 1.5rem;
    padding-top: 1.5rem;
  }

  .md-blog-post-links li {
    gap: 2ch;
    margin-inline: -1ch;
    padding: 0.35rem 1ch;
    > time:last-child:not(:first-child) {
      order: -1;
    }
    &:has(time, span)::after {
      content: none;
    }
    &:hover,
    &:focus-within {
      background: var(--md-blog-color-surface);
    }
  }
  .md-blog-search-form {
    &::before {
      content: ">" / "";
      color: var(--md-blog-color-accent);
    }
    > svg {
      display: none;
    }
  }
  .md-blog-search-results a:first-child,
  .md-blog-main .md-blog-newsletter h2 {
    font-size: 1rem;
  }
`;
