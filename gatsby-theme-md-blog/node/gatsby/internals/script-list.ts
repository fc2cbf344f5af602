import type { Assumption } from "./assumption.js";

/** What src/internal/ssr.tsx needs to take React out of a page. That file is bundled, so it cannot look for itself. */
export const scriptList: Assumption = {
  about: "the list of a page's scripts in onPreRenderHTML",
  evidence: {
    "gatsby/cache-dir/static-entry.js": [
      "id={`gatsby-script-loader`}",
      "sliceId: `_gatsby-scripts`",
      "loadPageDataSync,",
      "bodyHtml,",
    ],
  },
  otherwise: "Pages load React, as with `hydrate: true`.",
};

/** Overrides `hydrate: false`. Gatsby passes a variable with this prefix on to bundled code. */
export function keepRuntime(): void {
  process.env.GATSBY_MD_BLOG_KEEPS_RUNTIME = "true";
}

export const mustKeepRuntime = (): boolean => Boolean(process.env.GATSBY_MD_BLOG_KEEPS_RUNTIME);
