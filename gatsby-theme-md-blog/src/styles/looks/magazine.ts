/** What the magazine look changes on every page: the masthead, a post's opening and its text, and the footer. */
import { css } from "@emotion/react";
import { ABOVE_PHONE, PHONE } from "../../internal/breakpoints";

export default css`
  .md-blog-layout {
    border-top: 0.375rem solid var(--md-blog-color-accent);
  }
  .md-blog-header {
    border-bottom: 1px solid var(--md-blog-color-heading);
  }
  .md-blog-site-title,
  .md-blog-footer-title {
    color: var(--md-blog-color-heading);
    font-size: clamp(1.5rem, 4vw, 2rem);
    font-weight: 900;
    line-height: 1.1;
    letter-spacing: -0.05em;
  }
  .md-blog-site-title {
    padding-block: 1.15rem;
  }
  .md-blog-navigation :is(a, summary) {
    color: var(--md-blog-color-heading);
    font: 700 0.8125rem / 1.6 var(--md-blog-font-heading);
    letter-spacing: 0.06em;
    text-transform: uppercase;
  }
  .md-blog-main {
    padding-top: clamp(1.75rem, 4vw, 3rem);
  }
  .md-blog-title {
    font-weight: 800;
    line-height: 1.05;
    letter-spacing: -0.04em;
  }
  .md-blog-eyebrow,
  .md-blog-label {
    font-family: var(--md-blog-font-heading);
    font-weight: 700;
  }
  .md-blog-tag,
  .md-blog-button {
    border-radius: var(--md-blog-radius);
  }
  .md-blog-tag {
    border-color: transparent;
    background: var(--md-blog-color-surface);
    color: var(--md-blog-color-text);
  }
  .md-blog-prose {
    h2,
    h3 {
      font-weight: 800;
      letter-spacing: -0.03em;
    }
    h2 {
      font-size: clamp(1.45em, 4vw, 1.7em);
    }
    > blockquote {
      padding-block: 0.2em;
      border-inline-start-width: 0.375rem;
      color: var(--md-blog-color-heading);
      font-size: 1.15em;
      line-height: 1.5;
    }
    hr {
      background: var(--md-blog-color-accent);
    }
  }
  .md-blog-backlinks,
  .md-blog-related,
  .md-blog-neighbours {
    padding-top: 1rem;
    border-top: 3px solid var(--md-blog-color-heading);
  }
  .md-blog-neighbours a,
  .md-blog-terms a,
  .md-blog-post-links a {
    color: var(--md-blog-color-heading);
    font-family: var(--md-blog-font-heading);
    font-weight: 700;
    letter-spacing: -0.015em;
    &:hover {
      color: var(--md-blog-color-accent);
    }
  }
  .md-blog-main .md-blog-newsletter h2 {
    font-weight: 800;
    line-height: 1.15;
    letter-spacing: -0.03em;
  }
  .md-blog-footer {
    width: 100%;
    max-width: none;
    padding: 3rem max(var(--md-blog-gutter), 50% - var(--md-blog-wide-width) / 2);
    border: 0;
    background: var(--md-blog-color-surface);
  }
  @media print {
    .md-blog-header {
      margin-bottom: 1.5rem;
    }
  }
  @media screen {
    /* A post's opening leaves the column. components/cover.tsx asks for the cover at this width. */
    .md-blog-post,
    .md-blog-page {
      > .md-blog-page-header {
        margin-inline: min(0px, 50% - min(50cqw - var(--md-blog-gutter), var(--md-blog-text-width) * 0.7));
      }
      > picture > .md-blog-cover,
      > .md-blog-cover-figure {
        width: min(100cqw, var(--md-blog-wide-width));
        max-width: none;
        margin-inline: calc(50% - min(100cqw, var(--md-blog-wide-width)) / 2);
      }
      .md-blog-cover {
        max-height: min(38rem, 100vw);
        border-radius: 0;
      }
      .md-blog-cover-figure figcaption {
        padding-inline: var(--md-blog-gutter);
      }
    }
  }
  @media screen and ${ABOVE_PHONE} {
    :is(.md-blog-post, .md-blog-page) > .md-blog-page-header {
      text-align: center;
      > * {
        justify-content: center;
      }
      .md-blog-lead {
        max-width: var(--md-blog-text-width);
        margin-inline: auto;
        font-size: 1.25em;
        text-wrap: balance;
      }
      &:not(:has(~ picture, ~ figure))::after {
        content: "";
        display: block;
        width: 4rem;
        margin: 2.5rem auto 0;
        border-top: 0.375rem solid var(--md-blog-color-accent);
      }
    }
  }
  @media ${PHONE} {
    .md-blog-navigation {
      border-bottom: 0;
      ul {
        column-gap: 1.1rem;
      }
    }
  }
`;
