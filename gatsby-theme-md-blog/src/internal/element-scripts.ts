import { compactScript } from "./compact-script";
import { BUILT_EXTRAS, matcherFor } from "./find-extras";

// As text, because a function's `toString` would hold calls to whatever helpers the site's Babel adds.
const sources = require.context<string>("!!./text-loader.cjs!../../dist/browser", false, /^\.\/[\w-]+\.js$/);

/** By name, but the search button is defined before the search box, as in elements.ts. */
const sortKey = (name: string): string => (name === "search" ? "search~" : name);

const SCRIPTS = sources
  .keys()
  .map((key) => key.slice("./".length, -".js".length))
  .sort((a, b) => (sortKey(a) < sortKey(b) ? -1 : 1))
  .map((name) => ({
    // A script with no row in extras.ts, such as search.js, defines the element of its name: `<md-blog-search>`.
    isIn: BUILT_EXTRAS.find(({ file, script }) => script && file === name)?.isIn ?? matcherFor(`md-blog-${name}`),
    block: `{${compactScript(sources(`./${name}.js`).default)}}`,
  }));

/** For a page without React: one script with the code of the widgets that the page has, and of no others. */
export function elementScriptFor(html: string): string {
  return SCRIPTS.filter(({ isIn }) => isIn(html))
    .map(({ block }) => block)
    .join("");
}
