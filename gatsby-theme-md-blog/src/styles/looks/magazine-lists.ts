/** What the magazine look changes on pages that list posts: the home page's masthead, the lead story and the grid. */
import { css } from "@emotion/react";
import { ABOVE_PHONE, PHONE } from "../../internal/breakpoints";

/** The title links to the home page, so it is current only there. */
const masthead = css`
  .md-blog-header:has(> .md-blog-site-title[aria-current]) {
    border-bottom-width: 3px;
    @media screen and ${ABOVE_PHONE} {
      flex-wrap: wrap;
      padding-bottom: 0.25rem;
      .md-blog-site-title {
        flex: 100%;
        margin-bottom: 0.25rem;
        padding-block: 1.25rem 1.5rem;
        border-bottom: 1px solid var(--md-blog-color-heading);
        font-size: clamp(3rem, 8vw, 6.5rem);
        line-height: 1;
        text-wrap: balance;
      }
      .md-blog-logo {
        height: 0.8em;
        max-width: 50vw;
        &:not([width]) {
          width: 0.8em;
        }
      }
      .md-blog-navigation {
        flex: 1;
      }
      .md-blog-tools {
        margin-inline-start: auto;
      }
    }
    @media ${PHONE} {
      .md-blog-site-title {
        font-size: clamp(1.5rem, 10vw, 2.75rem);
      }
    }
    + .md-blog-main {
      padding-top: clamp(1.25rem, 3vw, 2rem);
      .md-blog-title {
        font-size: 1.75em;
      }
    }
  }
  .md-blog-intro p {
    margin-bottom: 1.75rem;
    font: italic 1.25em / 1.35 var(--md-blog-font-body);
  }
  .h-feed > .md-blog-intro-text {
    margin-bottom: 2rem;
  }
  /* The description and the introduction stand side by side, so that the lead story is on the first screen. */
  @media (min-width: 952px) {
    .h-feed[data-list="grid"]:has(> .md-blog-intro + .md-blog-intro-text):not(:has([data-align])) {
      display: grid;
      grid-template-columns: repeat(3, minmax(0, 1fr));
      column-gap: 2rem;
      > * {
        grid-column: 1 / -1;
      }
      > .md-blog-intro {
        grid-column: 1;
      }
      > .md-blog-intro-text {
        grid-column: span 2;
        max-width: none;
        font-size: 0.9em;
      }
    }
  }
`;

const WITHOUT_COVER = ":not(:has(.md-blog-post-card-cover), [data-untitled])";

/** The accent, thinned with the page's background. */
const tint = (percent: number): string =>
  `color-mix(in srgb, var(--md-blog-color-accent) ${percent}%, var(--md-blog-color-background))`;

/** In place of a cover, the headline is set on a block of colour that has a cover's shape. */
const poster = css`
  /* Four designs, so that a column of three does not repeat one. Dark pages get dim blocks, which do not glare. */
  --block: light-dark(var(--md-blog-color-accent), ${tint(32)});
  --disc: light-dark(color-mix(in srgb, var(--md-blog-color-accent) 78%, black), ${tint(44)});
  --ink: light-dark(var(--md-blog-color-background), var(--md-blog-color-heading));
  --corner: 85% 0;
  &:nth-child(4n + 1) {
    --block: light-dark(var(--md-blog-color-heading), var(--md-blog-color-border));
    --disc: light-dark(var(--md-blog-color-accent), ${tint(44)});
    --corner: 100% 0;
  }
  &:nth-child(4n + 3) {
    --block: ${tint(12)};
    --disc: ${tint(24)};
    --ink: var(--md-blog-color-heading);
    --corner: 100% 100%;
  }
  &:nth-child(4n) {
    --block: var(--md-blog-color-surface);
    --disc: var(--md-blog-color-border);
    --ink: var(--md-blog-color-heading);
    --corner: 15% 0;
  }
  &${WITHOUT_COVER} .md-blog-post-card-title {
    /* In one column there is no picture beside it to match. */
    @media (max-width: 639px) {
      --shape: 2.2;
    }
    --reach: calc(54cqw / var(--shape));
    display: flex;
    align-items: end;
    margin-bottom: 0.45rem;
    padding: clamp(1.25rem, 6cqw, 3rem);
    min-height: calc(100cqw / var(--shape));
    border-radius: var(--md-blog-radius);
    background:
      radial-gradient(circle at var(--corner), var(--disc) var(--reach), transparent calc(var(--reach) + 1px)),
      var(--block);
    color: var(--ink);
    font-size: clamp(1.5rem, 5.4cqw + 0.6rem, 3.25rem);
    line-height: 1.08;
    letter-spacing: -0.035em;
    a {
      min-width: 0;
      outline-color: currentColor;
      &,
      &::after {
        color: inherit;
        text-decoration-color: currentColor;
      }
    }
  }
`;

const leadStory = css`
  .md-blog-post-card-title {
    font-size: clamp(1.875rem, 1.25rem + 2.3vw, 3rem);
    line-height: 1.06;
    letter-spacing: -0.04em;
  }
  .md-blog-post-card-summary {
    font-size: 1em;
  }
  /* On a phone the picture reaches both edges. */
  @media screen and ${PHONE} {
    .md-blog-post-card-cover {
      margin-inline: calc(-1 * var(--md-blog-gutter));
      border-radius: 0;
    }
  }
  @media (min-width: 952px) {
    display: grid;
    grid-template: 1fr auto auto 1fr / repeat(3, minmax(0, 1fr));
    gap: 0 2rem;
    --shape: 3;
    overflow: hidden;
    background: var(--md-blog-color-surface);
    > * {
      grid-column: 3;
      margin-inline: 0 2rem;
    }
    &[data-untitled]:not(:has(.md-blog-post-card-cover)) > * {
      grid-column: 1 / 3;
      margin-inline: 2rem;
      &.md-blog-post-card-summary {
        padding-top: 2rem;
        font-size: 1.4em;
      }
    }
    .md-blog-post-card-cover,
    &${WITHOUT_COVER} .md-blog-post-card-title {
      grid-area: 1 / 1 / -1 / 3;
      margin: 0;
      border-radius: 0;
    }
    .md-blog-post-card-cover img {
      aspect-ratio: 16 / 9;
      border-radius: 0;
    }
    .md-blog-post-card-meta {
      margin-top: 1rem;
    }
  }
`;

// internal/grid-layout.ts asks for covers at the widths that these columns have.
const grid = css`
  .md-blog-main .md-blog-grid[data-width] {
    gap: 3rem 2rem;
    .md-blog-post-card {
      --shape: 1.5;
      container-type: inline-size;
      gap: 0.5rem;
      padding: 0;
      border: 0;
      background: none;
      @media screen {
        ${poster}
      }
      &::before {
        content: none;
      }
      .md-blog-post-card-cover {
        margin: 0 0 0.5rem;
        overflow: hidden;
        border-radius: var(--md-blog-radius);
        img {
          aspect-ratio: var(--shape);
          background: var(--md-blog-color-surface);
        }
      }
      .md-blog-post-card-title {
        font-size: clamp(1.3125rem, 6.2cqw, 2rem);
        line-height: 1.15;
        /* The whole card is the link. */
        a::before {
          content: "";
          position: absolute;
          inset: 0;
          z-index: 1;
        }
        a:hover {
          text-decoration-line: underline;
          text-decoration-thickness: 0.07em;
          text-underline-offset: 0.12em;
        }
      }
      .md-blog-post-card-summary {
        font-size: 0.86em;
      }
      .md-blog-post-card-meta {
        padding-top: 0.15rem;
        a {
          position: relative;
          z-index: 2;
        }
      }
      /* A note has no headline, so its words fill the card. */
      &[data-untitled]:not([data-featured]) .md-blog-post-card-summary {
        flex: 1;
        margin-bottom: 0.45rem;
        padding: clamp(1.25rem, 6cqw, 3rem);
        border-radius: var(--md-blog-radius);
        background: var(--md-blog-color-surface);
        color: var(--md-blog-color-heading);
        font-size: 1.2em;
        line-height: 1.45;
      }
      /* These scripts need more room between lines. */
      .md-blog-post-card-title:is(:lang(ar), :lang(fa), :lang(hi), :lang(ja), :lang(ko), :lang(th), :lang(zh)) a {
        line-height: 1.35;
      }
      &[data-featured] {
        ${leadStory}
      }
      @media (prefers-reduced-motion: no-preference) {
        img {
          transition: scale 0.4s;
        }
        &:hover img {
          scale: 1.03;
        }
      }
    }
    &[data-spare] {
      grid-template-columns: minmax(0, 1fr);
      @media (640px <= width < 952px) {
        grid-template-columns: repeat(2, minmax(0, 1fr));
      }
    }
    @media (min-width: 952px) {
      &[data-spare] {
        grid-template-columns: repeat(12, minmax(0, 1fr));
        > :not([data-featured]) {
          grid-column: span 4;
        }
      }
      &[data-spare="1"] > :not([data-featured]):nth-last-child(-n + 4) {
        grid-column: span 3;
      }
      &[data-spare="2"] > :nth-child(-n + 2 of :not([data-featured])):not([data-featured]) {
        grid-column: span 6;
      }
    }
    @media ${PHONE} {
      row-gap: 2.25rem;
    }
  }
`;

export default css`
  ${masthead}
  ${grid}
  .md-blog-post-card-title,
  .md-blog-main .md-blog-full-post-title {
    font-weight: 800;
    letter-spacing: -0.03em;
  }
  .md-blog-main .md-blog-full-post-title {
    font-size: 1.7em;
  }
  .md-blog-main .md-blog-latest-header {
    margin-bottom: 1.5rem;
    padding-top: 0.75rem;
    border-top: 3px solid var(--md-blog-color-heading);
    h2 {
      font-size: 2em;
      font-weight: 900;
      letter-spacing: -0.04em;
    }
  }
  /* Below a grid, the form is a band across the page. */
  @media (min-width: 952px) {
    .md-blog-main:has(.md-blog-grid[data-width="wide"]) .md-blog-newsletter {
      max-width: none;
      margin-top: 3rem;
      padding: 2.5rem;
      h2 {
        flex: 0 1 45%;
        align-self: center;
        font-size: 2em;
      }
    }
  }
  .md-blog-pagination a,
  .md-blog-main .md-blog-latest-header a {
    font: 700 0.8125rem / 1.3 var(--md-blog-font-heading);
    letter-spacing: 0.06em;
    text-transform: uppercase;
  }
`;
