/** The search dialog, its field and its results. */
import { css } from "@emotion/react";
import { PHONE } from "../internal/breakpoints";

export default css`
  md-blog-search {
    display: block;
    font: 0.9375rem / 1.5 var(--md-blog-font-interface);
    > button {
      margin-top: 1rem;
    }
  }
  .md-blog-without-script {
    display: none;
  }
  @media (scripting: none) {
    md-blog-search {
      display: none;
    }
    .md-blog-without-script {
      display: block;
    }
  }
  .md-blog-search-form {
    display: flex;
    align-items: center;
    gap: 0.75rem;
    padding-inline: 1rem 0.35rem;
    border: 1px solid var(--md-blog-color-muted);
    border-radius: var(--md-blog-radius);
    background: var(--md-blog-color-background);
    color: var(--md-blog-color-muted);
    &:has(input:focus) {
      border-color: var(--md-blog-color-accent);
      outline: 1px solid var(--md-blog-color-accent);
    }
    input {
      flex: 1;
      min-width: 0;
      height: 3.25rem;
      padding: 0;
      border: 0;
      outline: 0;
      background: none;
      color: var(--md-blog-color-heading);
      font-size: 1.125rem;
      appearance: none;
    }
    input::placeholder {
      color: var(--md-blog-color-muted);
      opacity: 1;
    }
    input::-webkit-search-cancel-button {
      display: none;
    }
  }
  .md-blog-search-status {
    margin: 1rem 0 0;
    color: var(--md-blog-color-muted);
    font-size: 0.875rem;
    &:empty {
      margin: 0;
    }
  }
  .md-blog-search-results {
    margin: 0;
    padding: 0;
    list-style: none;
    li {
      margin-top: 0.75rem;
      padding-top: 0.75rem;
      border-top: 1px solid var(--md-blog-color-border);
    }
    a {
      display: block;
      margin-inline: -0.6rem;
      padding: 0.35rem 0.6rem;
      border-radius: var(--md-blog-radius);
      color: var(--md-blog-color-muted);
      text-decoration: none;
      outline-offset: -2px;
      &:first-child {
        color: var(--md-blog-color-heading);
        font: 700 1.1875rem / 1.35 var(--md-blog-font-heading);
      }
      &:hover,
      &:focus {
        background: var(--md-blog-color-surface);
      }
    }
    b {
      display: block;
      color: var(--md-blog-color-text);
      font-weight: 600;
      &::before {
        content: "§ " / "";
        color: var(--md-blog-color-accent);
      }
    }
    small {
      display: block;
      color: var(--md-blog-color-accent);
      font-size: 0.8125rem;
      font-weight: 600;
    }
    mark {
      border-radius: 2px;
    }
  }
  .md-blog-search-dialog {
    width: 42rem;
    max-width: calc(100% - 1.5rem);
    max-height: 80dvh;
    margin-top: 10dvh;
    padding: 0;
    border: 1px solid var(--md-blog-color-border);
    border-radius: calc(2 * var(--md-blog-radius));
    background: var(--md-blog-color-background);
    color: inherit;
    box-shadow: 0 1.5rem 4rem #0004;
    overscroll-behavior: contain;
    scroll-padding-top: 5rem;
    &::backdrop {
      background: #0c0a08a6;
    }
    md-blog-search {
      padding: 1.25rem;
    }
    form {
      position: sticky;
      top: 1.25rem;
      box-shadow: 0 -0.6rem 0 0.75rem var(--md-blog-color-background);
    }
    @media ${PHONE} {
      max-height: calc(100dvh - 1.5rem);
      margin-top: 0.75rem;
    }
  }
`;
