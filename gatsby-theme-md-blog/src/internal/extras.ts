import { css, type SerializedStyles } from "@emotion/react";
import { styleCache } from "./stylesheet";

/** What few pages use, and so no other page loads. */
const EXTRAS = {
  diagrams: { selector: ".md-blog-diagram", styles: () => import("../styles/diagrams"), script: undefined },
  folds: { selector: "details.md-blog-callout", styles: () => import("../styles/folds"), script: undefined },
  included: { selector: ".md-blog-included", styles: () => import("../styles/included"), script: undefined },
  languageMenu: {
    selector: "details.md-blog-language-switch",
    styles: () => import("../styles/language-menu"),
    script: undefined,
  },
  languageSwitch: {
    selector: "a.md-blog-language-switch",
    styles: () => import("../styles/language-switch"),
    script: undefined,
  },
  postExtras: {
    selector: ".md-blog-profile, .md-blog-share, .md-blog-edit, .md-blog-pinned",
    styles: () => import("../styles/post-extras"),
    script: () => import("../../dist/browser/copy-link.js"),
  },
  tabs: {
    selector: "md-blog-tabs",
    styles: () => import("../styles/tabs"),
    script: () => import("../../dist/browser/tabs.js"),
  },
  zoom: {
    selector: "img[data-zoom]",
    styles: undefined,
    script: () => import("../../dist/browser/zoom.js"),
  },
};

export type ExtraName = keyof typeof EXTRAS;

/** On the server this gives the CSS. In a browser it adds it to the page. */
export function compileExtra(styles: SerializedStyles | string): string {
  const layered = css`
    @layer md-blog {
      ${styles}
    }
  `;
  return styleCache.insert("", layered, styleCache.sheet, false) ?? "";
}

/** Loads each extra when it first appears, on this page or on one that Gatsby's router brings. */
export function watchForExtras(): void {
  const waiting = new Set(Object.entries(EXTRAS));
  const loadPresent = (): void =>
    waiting.forEach((extra) => {
      const [name, { selector, styles, script }] = extra;
      if (!document.querySelector(selector)) return;
      waiting.delete(extra);
      void script?.();
      const isInHead = document.querySelector(`style[data-md-blog-extra="${name}"]`);
      if (!isInHead) void styles?.().then((loaded) => compileExtra(loaded.default));
    });
  loadPresent();
  new MutationObserver(loadPresent).observe(document.body, { childList: true, subtree: true });
}
