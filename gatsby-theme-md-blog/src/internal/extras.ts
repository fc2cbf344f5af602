import { css, type SerializedStyles } from "@emotion/react";
import { look } from "./look";
import { LAYER } from "./no-host/styles";
import { styleCache } from "./stylesheet";

export interface Extra {
  /** A tag, `.class`, `tag.class` or `tag[attribute]`, or several with commas: a build must find it in HTML as text. */
  selector: string;
  styles?: () => Promise<{ default: SerializedStyles | string }>;
  script?: () => Promise<unknown>;
}

/**
 * The widgets that few pages have. Their styles and scripts load only on a page that matches the selector.
 * Name a row after its files, as `copyLink` for copy-link.js: a build cannot wait for `import()`, and finds them by name.
 */
export const EXTRAS = {
  commentsHtml: { selector: "md-blog-comments-html", script: () => import("../../dist/browser/comments-html.js") },
  compactList: { selector: ".md-blog-compact-list", styles: () => import("../styles/compact-list") },
  copyLink: { selector: "md-blog-copy-link", script: () => import("../../dist/browser/copy-link.js") },
  diagrams: { selector: ".md-blog-diagram", styles: () => import("../styles/diagrams") },
  folds: { selector: "details.md-blog-callout", styles: () => import("../styles/folds") },
  formulas: { selector: ".katex", styles: () => import("../styles/formulas") },
  fullPosts: { selector: ".md-blog-full-post", styles: () => import("../styles/full-posts") },
  grid: { selector: ".md-blog-grid", styles: () => import("../styles/grid") },
  galleries: { selector: ".md-blog-gallery", styles: () => import("../styles/galleries") },
  included: { selector: ".md-blog-included", styles: () => import("../styles/included") },
  languageMenu: { selector: "details.md-blog-language-switch", styles: () => import("../styles/language-menu") },
  languageSwitch: { selector: "a.md-blog-language-switch", styles: () => import("../styles/language-switch") },
  pictureFlow: { selector: ".md-blog-image, .md-blog-image-row", styles: () => import("../styles/picture-flow") },
  pictureSchemes: {
    selector: "img[data-dark-ink], [data-only-scheme]",
    styles: () => import("../styles/picture-schemes"),
  },
  pictureSources: { selector: "source[media]", script: () => import("../../dist/browser/picture-sources.js") },
  postDetails: {
    selector: ".md-blog-cover-figure, .md-blog-external-link",
    styles: () => import("../styles/post-details"),
  },
  newsletter: { selector: ".md-blog-newsletter", styles: () => import("../styles/newsletter") },
  logo: { selector: "a[data-logo]", styles: () => import("../styles/logo") },
  menus: {
    selector: ".md-blog-menu, .md-blog-submenu, details.md-blog-language-switch",
    script: () => import("../../dist/browser/menus.js"),
  },
  pageNumbers: { selector: ".md-blog-page-numbers", styles: () => import("../styles/page-numbers") },
  postExtras: {
    selector: ".md-blog-profile, .md-blog-share, .md-blog-edit, .md-blog-pinned",
    styles: () => import("../styles/post-extras"),
  },
  scrollCue: {
    selector: "pre, .md-blog-table, .md-blog-diagram, .katex",
    styles: () => import("../styles/scroll-cue"),
  },
  searchLanguages: {
    selector: "a[data-keeps-query], details[data-keeps-query]",
    script: () => import("../../dist/browser/search-languages.js"),
  },
  sectionLists: {
    selector: ".md-blog-intro-text, .md-blog-latest, .md-blog-section-name, .md-blog-external, article[data-untitled]",
    styles: () => import("../styles/section-lists"),
  },
  tables: { selector: ".md-blog-table", styles: () => import("../styles/tables") },
  submenus: { selector: ".md-blog-menu, .md-blog-submenu", styles: () => import("../styles/submenus") },
  tabs: {
    selector: "md-blog-tabs",
    styles: () => import("../styles/tabs"),
    script: () => import("../../dist/browser/tabs.js"),
  },
  zoom: { selector: "img[data-zoom]", script: () => import("../../dist/browser/zoom.js") },
  ...(look.name !== "paper" && {
    lookLists: { selector: ".h-feed, .md-blog-post-list", styles: () => import("../styles/look-lists") },
  }),
} satisfies Record<string, Extra>;

export type ExtraName = keyof typeof EXTRAS;

/** Puts styles in the theme's layer. In a build it returns the CSS, and in a browser it adds the CSS to the page. */
export function compileExtra(styles: SerializedStyles | string): string {
  const layered = css`
    @layer ${LAYER} {
      ${styles}
    }
  `;
  return styleCache.insert("", layered, styleCache.sheet, false) ?? "";
}

/** Loads each extra when it first appears, on this page or on one that Gatsby's router brings. */
export function watchForExtras(): void {
  const waiting = new Set(Object.entries<Extra>(EXTRAS));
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
