import type { Settings } from "../options/settings.js";
import type { Problem } from "../problems/problem.js";
import { decodePath } from "../urls/paths.js";
import type { GatsbyPage } from "./internals/state.js";

/**
 * Gatsby's router takes `pathPrefix` off a URL twice. So under "/blog" it looks for the page /blog/tea/ at /tea/, and
 * replaces the right HTML with "Page not found", or with the page that is there.
 */
export function checkPathPrefix(
  pages: Pick<GatsbyPage, "path" | "context">[],
  { pathPrefix, hydrate }: Pick<Settings, "pathPrefix" | "hydrate">,
): Problem[] {
  if (!pathPrefix) return [];
  const prefix = decodePath(pathPrefix);
  // The links of a site's own page go through the router, whatever `hydrate` says.
  const routesAll = hydrate || pages.some(({ context }) => !context.mdBlog);
  const [first, ...others] = pages
    .filter(({ context }) => routesAll || "mdxFile" in context)
    .map(({ path }) => decodePath(path))
    .filter((path) => `${path}/`.startsWith(`${prefix}/`))
    .sort();
  if (!first) return [];
  const which = others.length ? `${first} and ${others.length} more` : first;
  return [
    {
      severity: "warning",
      kind: "path-repeats-prefix",
      message: `${which} will not open with React: Gatsby's router cannot find a page whose path starts with the pathPrefix, ${prefix}`,
      fix: `The prefix is added for you, so this one is at ${prefix}${first}. Take ${prefix} out of basePath, permalink or the page's own URL, or else out of pathPrefix.`,
    },
  ];
}
