/** Code blocks: the title, marked lines, diffs, line numbers and the copy button. */
import { css } from "@emotion/react";
import { PHONE } from "../internal/breakpoints";

const ANSI = {
  black: "comment",
  red: "deleted",
  green: "inserted",
  yellow: "changed",
  blue: "constant",
  magenta: "function",
  cyan: "link",
  white: "punctuation",
};

/** The colours of an `ansi` block follow those of the tokens. */
const ansiColors = Object.entries(ANSI)
  .flatMap(([color, token]) =>
    [color, `bright-${color}`].map((name) => `--md-blog-code-ansi-${name}:var(--md-blog-code-token-${token});`),
  )
  .join("");

export default css`
  :root {
    ${ansiColors}
  }
  .md-blog-code,
  .md-blog-prose :where(pre) {
    border-radius: var(--md-blog-radius);
    background: var(--md-blog-code-background);
    color: var(--md-blog-code-foreground);
    font: 0.875rem / 1.65 var(--md-blog-font-code);
    direction: ltr;
    text-align: left;
  }
  .md-blog-prose :where(pre) {
    padding: 1rem 1.15rem;
    overflow-x: auto;
    tab-size: 2;
    scrollbar-width: thin;
  }
  .md-blog-code {
    position: relative;
    clear: both;
    margin-block: 1.75rem;
    border: 1px solid var(--md-blog-color-border);
    pre {
      margin: 0;
      padding-inline: 0;
    }
    code {
      display: block;
      width: max-content;
      min-width: 100%;
      font: inherit;
      &:not(:has(.line)) {
        padding-inline: 1.15rem;
      }
    }
    .line {
      display: inline-block;
      min-width: 100%;
      padding-inline: 1.15rem;
    }
    [data-marked] {
      background: var(--md-blog-code-marked);
      box-shadow: inset 2px 0 var(--md-blog-color-accent);
    }
    [data-diff="add"] {
      background: var(--md-blog-code-added);
    }
    [data-diff="remove"] {
      background: var(--md-blog-code-removed);
    }
    & :is(ins, del).line {
      position: relative;
      color: inherit;
      text-decoration: none;
      &::after {
        content: "+";
        position: absolute;
        inset-inline-start: 0.25rem;
      }
    }
    del.line::after {
      content: "-";
    }
    [data-line-numbers] {
      counter-reset: line;
      .line::before {
        content: counter(line);
        counter-increment: line;
        display: inline-block;
        min-width: 3ch;
        margin-inline: -0.5ch 2ch;
        color: var(--md-blog-code-token-comment);
        text-align: right;
      }
    }
    @media ${PHONE} {
      &,
      pre {
        font-size: 0.8125rem;
      }
    }
  }
  .md-blog-code-title {
    padding: 0.55rem 5.5rem 0.55rem 1.15rem;
    border-bottom: 1px solid var(--md-blog-color-border);
    color: var(--md-blog-color-muted);
    font-size: 0.8125rem;
  }
  md-blog-copy button {
    position: absolute;
    top: 0.4rem;
    right: 0.4rem;
    padding: 0.25rem 0.6rem;
    border: 1px solid var(--md-blog-color-border);
    border-radius: 4px;
    background: var(--md-blog-color-background);
    color: var(--md-blog-color-muted);
    font: 600 0.75rem / 1.4 var(--md-blog-font-interface);
    &:hover {
      color: var(--md-blog-color-accent);
    }
  }
  /* With no pointer to call it up, the button is always there, and must not cover the first line. */
  @media screen and (hover: none) and (scripting: enabled) {
    .md-blog-code > pre:first-child {
      padding-top: 2.25rem;
    }
  }
  @media (hover: hover) {
    .md-blog-code:not(:hover, :focus-within, :has(.md-blog-code-title)) md-blog-copy button {
      opacity: 0;
    }
  }
`;
