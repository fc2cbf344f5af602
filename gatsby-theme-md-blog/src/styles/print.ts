/** The page on paper: the text alone, dark on white. */
import { css } from "@emotion/react";

export default css`
  @media print {
    :root:root {
      color-scheme: light;
      background: none;
      --md-blog-text-size: 11pt;
      --md-blog-title-size: 26pt;
    }
    .md-blog-header > :not(.md-blog-site-title),
    .md-blog-footer,
    .md-blog-contents,
    .md-blog-neighbours,
    .md-blog-backlinks,
    .md-blog-related,
    .md-blog-comments,
    .md-blog-pagination,
    .md-blog-anchor,
    .footnotes > .md-blog-visually-hidden,
    md-blog-copy {
      display: none;
    }
    .md-blog-layout {
      display: block;
    }
    .md-blog-header {
      max-width: var(--md-blog-text-width);
      &::after {
        content: attr(data-address);
        font-size: 0.8em;
      }
    }
    .md-blog-main {
      padding: 0;
    }
    .md-blog-prose details::details-content {
      content-visibility: visible;
    }
    h1,
    h2,
    h3,
    h4 {
      break-after: avoid;
    }
    img,
    figure,
    tr,
    .md-blog-callout {
      break-inside: avoid;
    }
    .md-blog-prose pre,
    .md-blog-code code {
      width: auto;
      white-space: pre-wrap;
    }
    .md-blog-diagram > svg {
      /* The build writes the least width for a screen on the drawing itself. */
      min-width: 0 !important;
    }
    .md-blog-prose a[href^="http"]:not([data-bare], :has(img))::after {
      content: " (" attr(href) ")";
      color: var(--md-blog-color-muted);
      font-size: 0.8em;
      overflow-wrap: anywhere;
    }
  }
`;
