import fs from "node:fs";
import path from "node:path";
import { isScript, STRING_OR_COMMENT } from "../fs/imports.js";
import { THEME } from "../fs/theme-name.js";
import type { SitePlugin } from "../options/settings.js";
import type { Report } from "../problems/problem.js";

const FIX = "Set `hydrate: true` in the theme's options.";

/** The theme, and the plugins whose browser code its pages do not need. */
const NOT_NEEDED = [THEME, THEME, "gatsby-remark-images", "gatsby-plugin-image"];

/** Something in a component that works only once React runs in the browser. */
interface BrowserCode {
  /** `useState`, `onClick` and the like. */
  name: string;
  line: number;
}

const HOOK = /\b(use(?:State|Reducer|Effect|LayoutEffect|SyncExternalStore|ActionState|Optimistic|Transition))\s*[(<]/;
const LIFECYCLE = /\b(componentDidMount|componentDidUpdate|setState)\s*\(/;
const HANDLER_PROP = /\s(on[A-Z]\w*)=\{/;
const BROWSER_CODE = new RegExp([HOOK, LIFECYCLE, HANDLER_PROP].map(({ source }) => source).join("|"));

const blank = (text: string): string => text.replace(/[^\n]/g, " ");

/** The first use of state, an effect or an event handler, outside comments and strings. */
function findBrowserCode(source: string): BrowserCode | undefined {
  const code = source.replace(STRING_OR_COMMENT, blank);
  const match = BROWSER_CODE.exec(code);
  const name = match?.slice(1).find(Boolean);
  if (!match || !name) return undefined;
  return { name, line: code.slice(0, code.indexOf(name, match.index)).split("\n").length };
}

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
