/** Tables, callouts, task lists, footnotes, maths and embeds. */
import { css } from "@emotion/react";

export default css`
  .md-blog-table {
    clear: both;
    margin-block: 1.6em;
    overflow-x: auto;
    table {
      min-width: 100%;
      border-collapse: collapse;
      font: 0.84em / 1.5 var(--md-blog-font-interface);
      font-variant-numeric: tabular-nums;
    }
    th,
    td {
      padding: 0.6em 0.9em;
      border-bottom: 1px solid var(--md-blog-color-border);
      vertical-align: top;
      &:first-child {
        padding-inline-start: 0;
      }
      &:last-child {
        padding-inline-end: 0;
      }
    }
    th {
      color: var(--md-blog-color-heading);
      font-weight: 600;
      &:not([align]) {
        text-align: start;
      }
    }
    code {
      white-space: nowrap;
    }
    thead th {
      border-color: var(--md-blog-color-muted);
      vertical-align: bottom;
    }
  }
  .md-blog-callout {
    --callout: var(--md-blog-color-note);
    display: flow-root;
    margin-block: 1.6em;
    padding: 0.9em 1.15em;
    border-inline-start: 3px solid var(--callout);
    border-start-end-radius: var(--md-blog-radius);
    border-end-end-radius: var(--md-blog-radius);
    background: color-mix(in srgb, var(--callout) 7%, transparent);
    font-size: 0.94em;
    &[data-kind="tip"] {
      --callout: var(--md-blog-color-tip);
    }
    &[data-kind="important"] {
      --callout: var(--md-blog-color-important);
    }
    &[data-kind="warning"] {
      --callout: var(--md-blog-color-warning);
    }
    &[data-kind="caution"] {
      --callout: var(--md-blog-color-caution);
    }
    > :last-child {
      margin-bottom: 0;
    }
  }
  .md-blog-callout-title {
    display: flex;
    align-items: center;
    gap: 0.5em;
    margin-bottom: 0.3em;
    color: var(--callout);
    font: 600 0.875rem / 1.6 var(--md-blog-font-interface);
    svg {
      flex: none;
      width: 1em;
      height: 1em;
    }
  }
  .task-list-item {
    list-style: none;
    input {
      width: 0.85em;
      height: 0.85em;
      margin: 0;
      margin-inline: -1.35em 0.25em;
      border: 1px solid var(--md-blog-color-muted);
      border-radius: 3px;
      vertical-align: -0.08em;
      appearance: none;
    }
    input:checked {
      border-color: var(--md-blog-color-accent);
      &::before {
        content: "";
        display: block;
        height: 100%;
        background: var(--md-blog-color-accent);
        clip-path: polygon(12% 55%, 24% 43%, 41% 60%, 77% 20%, 89% 31%, 41% 84%);
        print-color-adjust: exact;
      }
    }
  }
  [data-footnote-ref],
  [data-footnote-backref] {
    padding-inline: 0.15em;
    color: var(--md-blog-color-accent);
    font-family: var(--md-blog-font-interface);
    font-weight: 600;
    text-decoration: none;
    font-variant-emoji: text;
  }
  .footnotes {
    clear: both;
    margin-top: 3em;
    color: var(--md-blog-color-muted);
    font-size: 0.85em;
    &::before {
      content: "";
      display: block;
      width: 6rem;
      margin-bottom: 1.25em;
      border-top: 1px solid var(--md-blog-color-muted);
    }
    ol {
      margin: 0;
    }
    li:target {
      color: var(--md-blog-color-heading);
    }
  }
  .katex-display {
    padding-block: 0.25em;
    overflow: auto hidden;
  }
  .md-blog-prose {
    /* KaTeX starts it on the body, but a counter does not reach into a container. */
    counter-reset: katexEqnNo;
  }
  .katex-html:has(> .tag) {
    min-width: max-content;
    padding-inline: 2.5em;
  }
  .katex {
    direction: ltr;
    unicode-bidi: isolate;
  }
  .md-blog-embed {
    display: block;
    width: 100%;
    height: auto;
    border-radius: var(--md-blog-radius);
  }
  .md-blog-gist {
    margin-block: 1.6em;
    font: 0.875rem / 1.5 var(--md-blog-font-interface);
    .md-blog-code {
      margin-block: 0.5rem;
    }
  }
`;
