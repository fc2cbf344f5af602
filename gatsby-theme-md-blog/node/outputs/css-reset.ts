import fs from "node:fs";
import type { Problem } from "../problems/problem.js";
import { pageFile } from "./page-file.js";
import type { OutputContext, SitePage } from "./types.js";

/** Gatsby inlines all the CSS that a site imports. */
const SITE_CSS = /<style[^>]*"gatsby-global-css"[^>]*>([^]*?)<\/style>/;

const RESETS = {
  Tailwind: /h6\s*\{\s*font-size:\s*inherit;\s*font-weight:\s*inherit/,
  Bootstrap: /font-family:\s*var\(--bs-body-font-family\)/,
};

const IS_DEALT_WITH = /@layer reset\b|all:\s*revert-layer/;

/** A hint, if this page's CSS has a reset that overrides the theme's. */
export function resetIn(html: string): Problem | undefined {
  const css = SITE_CSS.exec(html)?.[1] ?? "";
  const [name] = Object.entries(RESETS).find(([, pattern]) => pattern.test(css)) ?? [];
  if (!name || IS_DEALT_WITH.test(css)) return undefined;
  return {
    severity: "hint",
    kind: "css-reset",
    message: `${name}'s reset overrides the blog's styles`,
    fix: 'Make this the first line of gatsby-browser.js: import "gatsby-theme-md-blog/undo-reset.css"; Or put the blog inside your own layout, with the `layout` option.',
  };
}

/** In the theme's own frame a site's CSS wins by design, so a reset cannot be undone unasked. */
export function checkCssReset({ output, settings, report }: OutputContext, pages: SitePage[]): void {
  const page = pages.find(({ isOwn }) => isOwn);
  const file = page && !settings.layout && output.fileOf(pageFile(page.path));
  const problem = file && fs.existsSync(file) && resetIn(fs.readFileSync(file, "utf8"));
  if (problem) report(problem);
}
