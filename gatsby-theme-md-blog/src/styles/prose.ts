/** The text of a post: paragraphs, headings, lists, quotations and figures. */
import { css } from "@emotion/react";

// Emotion joins a nested selector that starts with a colon to its parent; `& ` keeps them apart.
export default css`
  .md-blog-prose {
    display: flow-root;
    & :where(p, ul, ol, dl, blockquote, figure, pre, details, video, audio, iframe),
    .md-blog-lone-image {
      margin-block: 0 1.3em;
    }
    > :last-child {
      margin-bottom: 0;
    }
    & :where(h1, h2, h3, h4, h5, h6) {
      clear: both;
      margin: 0 0 0.6em;
      /* Padding, because a margin is lost where the heading clears a float. */
      padding-top: 1em;
      font-size: 1em;
      text-wrap: pretty;
    }
    h1 {
      font-size: 1.75em;
      letter-spacing: -0.018em;
    }
    h2 {
      font-size: 1.5em;
      letter-spacing: -0.015em;
    }
    h3 {
      font-size: 1.2em;
    }
    h5,
    h6 {
      font: 600 0.85em / 1.4 var(--md-blog-font-interface);
    }
    h6 {
      color: var(--md-blog-color-muted);
    }
    & :is(h1, h2, h3) + :is(h2, h3, h4) {
      padding-top: 0.25em;
    }
    > :first-child,
    > style:first-child + * {
      margin-top: 0;
      &:is(h1, h2, h3, h4) {
        padding-top: 0;
      }
    }
    strong {
      color: var(--md-blog-color-heading);
    }
    a strong {
      color: inherit;
    }
    & :where(ul, ol) {
      padding-inline-start: 1.5em;
    }
    & :where(ol[style*="--digits"]) {
      padding-inline-start: calc((var(--digits) + 1.5) * 1ch);
    }
    /* The marker of an item that runs against its list is on the side that has no indent. */
    li[dir] {
      margin-inline-start: 1.5em;
    }
    li {
      margin-block: 0.3em;
      > :is(ul, ol) {
        margin-bottom: 0;
      }
      > p {
        margin-bottom: 0.6em;
      }
    }
    li::marker {
      color: var(--md-blog-color-accent);
    }
    dt {
      font-weight: 700;
    }
    dd {
      margin: 0 0 0.6em;
      margin-inline-start: 1.5em;
    }
    blockquote {
      display: flow-root;
      margin-inline: 0;
      padding-inline-start: 1.2em;
      border-inline-start: 2px solid var(--md-blog-color-accent);
      color: var(--md-blog-color-muted);
      > :last-child {
        margin-bottom: 0;
      }
    }
    hr {
      clear: both;
      width: 3.5em;
      height: 0.3em;
      margin: 2.6em auto;
      border: 0;
      background: radial-gradient(circle closest-side, var(--md-blog-color-accent) 85%, transparent) 0 0 / 33.3% 100%;
      print-color-adjust: exact;
    }
    & :where(:not(pre) > code),
    kbd {
      padding: 0.12em 0.35em;
      border-radius: 4px;
      background: var(--md-blog-color-surface);
      font-size: 0.82em;
      unicode-bidi: plaintext;
    }
    kbd {
      border: 1px solid var(--md-blog-color-border);
      border-bottom-width: 2px;
    }
    sup,
    sub {
      line-height: 0;
    }
    abbr[title] {
      cursor: help;
    }
    details {
      padding: 0.6em 1em;
      border: 1px solid var(--md-blog-color-border);
      border-radius: var(--md-blog-radius);
      > :last-child {
        margin-bottom: 0;
      }
    }
    summary {
      font: 500 0.88em / 1.7 var(--md-blog-font-interface);
      + * {
        margin-top: 0.75em;
      }
    }
    & :where(figure) {
      margin-inline: 0;
    }
    figcaption {
      margin-top: 0.7em;
      color: var(--md-blog-color-muted);
      font: 0.875rem / 1.5 var(--md-blog-font-interface);
      text-align: center;
      text-wrap: pretty;
    }
    & :where(img) {
      vertical-align: middle;
    }
    & :where(iframe, object, embed, audio, canvas),
    > svg {
      max-width: 100%;
      border: 0;
    }
    & :where(video, audio) {
      display: block;
    }
  }
  /* Korean has spaces, but browsers break it between any two syllables, as they do Chinese. */
  :lang(ko) {
    word-break: keep-all;
  }
  :lang(ja),
  :lang(zh) {
    word-break: normal;
  }
  .md-blog-anchor {
    margin-inline-start: 0.35em;
    color: var(--md-blog-color-accent);
    text-decoration: none;
    opacity: 0;
    &::before {
      content: "#";
    }
    &:focus,
    *:hover > & {
      opacity: 1;
    }
  }
`;
