import fs from "node:fs";
import path from "node:path";
import { isScript } from "../fs/imports.js";
import { THEME } from "../fs/theme-name.js";
import type { SitePlugin } from "../options/settings.js";
import type { Report } from "../problems/problem.js";
import { findBrowserCode } from "./browser-code.js";

const FIX = "Set `hydrate: true` in the theme's options.";

/** The theme, and the plugins whose browser code its pages do not need. */
const NOT_NEEDED = [THEME, "gatsby-remark-images", "gatsby-plugin-image"];

function needsBrowser({ name, resolve, browserAPIs = [] }: SitePlugin): boolean {
  const isGatsbys = /[\\/]gatsby[\\/]dist[\\/]/.test(resolve);
  return browserAPIs.length > 0 && !isGatsbys && !NOT_NEEDED.includes(name);
}

/** Warns of the shadows, the files they import and the plugins that need React or Gatsby's runtime in the browser. */
export function checkHydration(files: string[], plugins: SitePlugin[], report: Report): void {
  for (const file of files.filter(isScript)) {
    const found = findBrowserCode(fs.readFileSync(file, "utf8"));
    if (!found) continue;
    const message = `${found.name} does nothing in the blog's pages, because \`hydrate\` is false`;
    report({ severity: "warning", kind: "needs-hydration", file, line: found.line, message, fix: FIX });
  }
  // A plugin may be listed twice.
  for (const { name, resolve, browserAPIs = [] } of new Map(
    plugins.filter(needsBrowser).map((plugin) => [plugin.name, plugin]),
  ).values()) {
    const isSite = name === "default-site-plugin";
    const file = isSite ? fs.readdirSync(resolve).find((each) => /^gatsby-browser\./.test(each)) : undefined;
    report({
      severity: "warning",
      kind: "needs-hydration",
      file: file && path.join(resolve, file),
      message: `the browser code of ${isSite ? "the site" : name} (${browserAPIs.join(", ")}) does not run in the blog's pages, because \`hydrate\` is false`,
      fix: `${FIX} Scripts that it writes into the page run either way.`,
    });
  }
}
