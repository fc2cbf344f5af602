/** The newsletter's form. Only pages with it load it. */
import { css } from "@emotion/react";

export default css`
  .md-blog-newsletter {
    display: flex;
    flex-wrap: wrap;
    align-items: end;
    gap: 0.75rem;
    margin-top: 2.25rem;
    padding: clamp(1rem, 4vw, 1.5rem);
    border-radius: var(--md-blog-radius);
    background: var(--md-blog-color-surface);
    h2 {
      flex: 100%;
      margin: 0;
      font: 600 1.25rem / 1.3 var(--md-blog-font-heading);
    }
    label {
      display: grid;
      flex: 99 1 13rem;
      gap: 0.25rem;
    }
    input,
    button {
      box-sizing: border-box;
      min-height: 2.75rem;
      border-radius: var(--md-blog-radius);
    }
    input {
      width: 100%;
      padding: 0 0.75rem;
      border: 1px solid var(--md-blog-color-muted);
      background: var(--md-blog-color-background);
      color: var(--md-blog-color-text);
      font: 1rem var(--md-blog-font-interface);
    }
    button,
    button.md-blog-button:hover {
      flex: auto;
      border-color: transparent;
      background: var(--md-blog-color-accent);
      color: var(--md-blog-color-background);
    }
    button.md-blog-button:hover {
      background: var(--md-blog-color-text);
    }
    @media print {
      display: none;
    }
  }
`;
