/** Tabs. Only a page that has them carries this. */
import { css } from "@emotion/react";

export default css`
  md-blog-tabs {
    display: block;
    clear: both;
    margin-block: 1.6em;
    [role="tablist"] {
      display: flex;
      flex-wrap: wrap;
      gap: 0 1.25rem;
      margin-bottom: 0.75rem;
      box-shadow: inset 0 -1px var(--md-blog-color-border);
    }
    [role="tab"],
    .md-blog-tab > .md-blog-tab-label {
      margin: 0;
      padding: 0.5rem 0.25rem;
      border: 0;
      background: none;
      color: var(--md-blog-color-muted);
      font: 600 0.875rem / 1.5 var(--md-blog-font-interface);
    }
    [aria-selected="true"] {
      box-shadow: inset 0 -2px var(--md-blog-color-accent);
      color: var(--md-blog-color-accent);
    }
    .md-blog-tab-label + .md-blog-code {
      margin-top: 0;
    }
    .md-blog-tab > :last-child {
      margin-bottom: 0;
    }
    @media screen and (scripting: enabled) {
      /* The second keeps the text below from moving when the script has run. */
      &:defined .md-blog-tab-label,
      &:not(:defined) > .md-blog-tab ~ .md-blog-tab {
        display: none;
      }
    }
    @media print {
      [role="tablist"] {
        display: none;
      }
      .md-blog-tab {
        display: block;
        content-visibility: visible;
      }
    }
  }
`;
