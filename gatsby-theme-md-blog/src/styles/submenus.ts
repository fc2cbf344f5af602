/** The navigation's submenus, and the fold of a long one on a phone. Only a site that has either loads it. */
import { css } from "@emotion/react";
import { ABOVE_PHONE, PHONE } from "../internal/breakpoints";

export default css`
  .md-blog-navigation {
    li:has(> .md-blog-submenu) {
      display: flex;
    }
    summary {
      display: flex;
      align-items: center;
      gap: 0.5rem;
      height: 100%;
      list-style: none;
      &::-webkit-details-marker {
        display: none;
      }
      &::after {
        content: "";
        flex: none;
        width: 0.4rem;
        height: 0.4rem;
        border: solid;
        border-width: 0 1.5px 1.5px 0;
        transform: translateY(-15%) rotate(45deg);
      }
    }
    [open] > summary::after {
      transform: translateY(25%) rotate(225deg);
    }
    a + details > summary {
      justify-content: center;
      width: 1.5rem;
      min-height: 2.3rem;
      margin-inline-end: -0.5rem;
    }
    summary:hover,
    [open] > summary,
    details:has([aria-current]) > summary {
      color: var(--md-blog-color-heading);
    }
    .md-blog-submenu > ul {
      position: absolute;
      z-index: 3;
      top: 100%;
      display: block;
      max-height: 70vh;
      padding: 0.35rem;
      overflow-y: auto;
      border: 1px solid var(--md-blog-color-border);
      border-radius: var(--md-blog-radius);
      background: var(--md-blog-color-background);
      a {
        padding: 0.55rem 0.9rem;
        outline-offset: -2px;
        &:hover {
          background: var(--md-blog-color-surface);
        }
      }
    }
    .md-blog-submenu:not([open]) > ul {
      display: none;
    }
    @media ${ABOVE_PHONE} {
      .md-blog-menu {
        display: none;
      }
      li {
        position: relative;
      }
      .md-blog-submenu > ul {
        inset-inline-start: -1.25rem;
        width: max-content;
        min-width: 9rem;
        max-width: 16rem;
      }
      li:not(:first-of-type):last-of-type > .md-blog-submenu > ul {
        inset-inline: auto -1.25rem;
      }
    }
    @media ${PHONE} {
      position: relative;
      .md-blog-submenu > ul {
        inset-inline: 0;
      }
      .md-blog-menu:not([open]) + ul {
        display: none;
      }
      .md-blog-menu + ul {
        display: block;
        li {
          display: block;
          position: relative;
        }
        a + details > summary {
          position: absolute;
          inset-block-start: 0;
          inset-inline-end: 0;
          justify-content: end;
          width: 3rem;
          height: auto;
          margin: 0;
        }
        a:has(+ details) {
          margin-inline-end: 3rem;
        }
        ul {
          position: static;
          max-height: none;
          padding: 0;
          border: 0;
          background: none;
        }
      }
      .md-blog-menu > summary,
      .md-blog-menu + ul summary {
        justify-content: space-between;
        padding-inline-end: 0.4rem;
      }
    }
  }
`;
