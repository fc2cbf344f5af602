/** What the clean look changes on every page. */
import { css } from "@emotion/react";
import { ABOVE_PHONE, PHONE } from "../../internal/breakpoints";

export default css`
  .md-blog-header,
  .md-blog-footer {
    /* An outset draws the rule across the window, and cannot make the page scroll. */
    border-image: linear-gradient(var(--md-blog-color-border) 0 0) 1 / 0 0 1px / 0 100vw;
  }
  .md-blog-header {
    column-gap: 0.5rem;
    @media print {
      margin-bottom: 2rem;
    }
    @media screen and ${ABOVE_PHONE} {
      /* As wide as the text, unless a long menu needs more. */
      width: fit-content;
      min-width: min(var(--md-blog-text-width), 100% - 2 * var(--md-blog-gutter));
      max-width: min(var(--md-blog-wide-width), 100% - 2 * var(--md-blog-gutter));
    }
  }
  .md-blog-site-title {
    display: flex;
    align-items: center;
    gap: 0.6rem;
    padding-block: 1.25rem;
    padding-inline-end: 1rem;
    font-size: 1.125rem;
    &::before {
      content: "";
      flex: none;
      width: 1.125rem;
      height: 1.125rem;
      border: 5px solid var(--md-blog-color-accent);
      border-radius: 50%;
    }
    bdi {
      min-width: 0;
    }
  }
  .md-blog-navigation {
    ul {
      gap: 0;
    }
    a,
    summary {
      padding-inline: 0.7rem;
      border-radius: var(--md-blog-radius);
      &:hover,
      &[aria-current] {
        background: var(--md-blog-color-surface);
        text-decoration: none;
      }
    }
    a:has(+ details) {
      padding-inline-end: 0.3rem;
    }
    li a + details > summary {
      margin: 0;
    }
    @media ${PHONE} {
      flex: 1 0 100%;
      margin: -0.4rem -0.7rem 0.4rem;
      border: 0;
      .md-blog-menu + ul ul {
        margin-inline-start: 0.75rem;
      }
    }
  }
  .md-blog-search-dialog::backdrop {
    background: #0009;
  }
  .md-blog-footer {
    max-width: var(--md-blog-text-width);
    border-image-width: 1px 0 0;
  }
  .md-blog-title {
    line-height: 1.16;
    letter-spacing: -0.03em;
  }
  .md-blog-label,
  .md-blog-eyebrow {
    font-size: 0.875rem;
    letter-spacing: 0;
    text-transform: none;
  }
  .md-blog-tag {
    padding: 0.2rem 0.65rem;
    border-color: transparent;
    background: var(--md-blog-color-surface);
    font-size: 0.8125rem;
    font-weight: 500;
  }
  .md-blog-button,
  .md-blog-icon-button,
  .md-blog-prose :where(figure, .md-blog-lone-image) :where(img),
  a.md-blog-icon-button.md-blog-language-switch {
    border-radius: var(--md-blog-radius);
  }
  .md-blog-prose {
    li::marker {
      color: var(--md-blog-color-muted);
    }
    blockquote {
      border-inline-start: 3px solid var(--md-blog-color-border);
    }
    hr {
      width: auto;
      height: 1px;
      background: var(--md-blog-color-border);
    }
  }
  .md-blog-callout,
  .md-blog-prose details.md-blog-callout[class] {
    border: 1px solid color-mix(in srgb, var(--callout) 25%, transparent);
    border-radius: var(--md-blog-radius);
  }
  .md-blog-table,
  .md-blog-contents details,
  .md-blog-neighbours a,
  .md-blog-terms a {
    border: 1px solid var(--md-blog-color-border);
    border-radius: var(--md-blog-radius);
  }
  .md-blog-table {
    @media screen {
      .md-blog-prose & tr > :is(th, td) {
        padding-inline: 1rem;
      }
    }
    /* On paper the outer cells have no padding, so a frame would touch their text. */
    @media print {
      border: 0;
    }
    thead th {
      border-color: var(--md-blog-color-border);
      background: var(--md-blog-color-surface);
    }
    tbody tr:last-child > * {
      border: 0;
    }
  }
  .md-blog-contents details {
    padding-inline: 1rem;
  }
  .md-blog-author {
    padding: 1.25rem;
    border: 0;
    border-radius: var(--md-blog-radius);
    background: var(--md-blog-color-surface);
  }
  .md-blog-neighbours,
  .md-blog-backlinks,
  .md-blog-related {
    padding: 0;
    border: 0;
  }
  .md-blog-neighbours {
    gap: 1rem;
    margin-top: 1rem;
    a {
      padding: 1rem 1.25rem;
      font-weight: 600;
    }
    span {
      font-weight: 400;
    }
  }
  :is(.md-blog-neighbours, .md-blog-terms) a:hover {
    border-color: var(--md-blog-color-accent);
  }
  .md-blog-post-links li,
  .md-blog-terms a {
    justify-content: space-between;
    font-weight: 500;
    &:has(time, span)::after {
      content: none;
    }
  }
  .md-blog-post-links li {
    padding-block: 0.7rem;
    border-top: 1px solid var(--md-blog-color-border);
  }
  .md-blog-terms {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(100%, 13rem), 1fr));
    gap: 0.75rem;
    a {
      height: 100%;
      padding: 0.85rem 1rem;
    }
  }
`;
