/** Small parts that every page uses: buttons, icons, labels and lines of details. */
import { css } from "@emotion/react";

export default css`
  .md-blog-icon {
    flex: none;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.75;
    stroke-linecap: round;
    stroke-linejoin: round;
    &:is([data-icon="back"], [data-icon="forward"]) {
      width: 1.15em;
      height: 1.15em;
      &:dir(rtl) {
        scale: -1 1;
      }
    }
  }
  .md-blog-icon-button {
    display: grid;
    flex: none;
    place-items: center;
    width: 2.5rem;
    height: 2.5rem;
    padding: 0;
    border: 0;
    border-radius: 50%;
    background: none;
    color: var(--md-blog-color-muted);
    .md-blog-link-icon {
      width: 1.125rem;
      height: 1.125rem;
    }
    &:hover {
      background: var(--md-blog-color-surface);
      color: var(--md-blog-color-accent);
    }
  }
  .md-blog-button,
  .md-blog-tag {
    display: inline-block;
    max-width: 100%;
    border: 1px solid var(--md-blog-color-border);
    border-radius: 1.5rem;
    background: none;
    font-family: var(--md-blog-font-interface);
    line-height: 1.4;
    text-decoration: none;
    &:is(a, button):hover {
      border-color: var(--md-blog-color-accent);
      color: var(--md-blog-color-accent);
    }
  }
  .md-blog-button {
    padding: 0.55rem 1.15rem;
    font-size: 0.9375rem;
    font-weight: 500;
  }
  .md-blog-tag {
    padding: 0.3rem 0.8rem;
    color: var(--md-blog-color-muted);
    font-size: 0.875rem;
  }
  .md-blog-actions {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.6rem 0.75rem;
  }
  .md-blog-note,
  .md-blog-meta {
    color: var(--md-blog-color-muted);
    font: 0.875rem / 1.5 var(--md-blog-font-interface);
  }
  .md-blog-meta {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    gap: 0.15rem 1.1rem;
    margin: 0;
    > :first-child {
      color: var(--md-blog-color-text);
      font-weight: 500;
    }
  }
  .md-blog-label,
  .md-blog-eyebrow,
  .md-blog-status {
    margin: 0;
    color: var(--md-blog-color-muted);
    font: 600 0.75rem / 1.5 var(--md-blog-font-interface);
    letter-spacing: 0.08em;
    text-transform: uppercase;
  }
  .md-blog-status {
    padding: 0.1em 0.6em;
    border: 1px dashed;
    border-radius: var(--md-blog-radius);
    color: var(--md-blog-color-warning);
  }
  md-blog-scheme-toggle {
    display: block;
    &:not(:defined) {
      visibility: hidden;
    }
    [data-icon="sun"],
    [aria-pressed="true"] [data-icon="moon"] {
      display: none;
    }
    [aria-pressed="true"] [data-icon="sun"] {
      display: block;
    }
  }
`;
