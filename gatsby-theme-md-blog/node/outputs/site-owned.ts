import type { SitePlugin } from "../options/settings.js";
import { pathKey } from "../urls/paths.js";
import type { OutputContext, SitePage } from "./types.js";

/** The site's first plugin with a name like this. Feed and sitemap plugins come in many forks. */
export function pluginNamed({ plugins }: OutputContext, name: RegExp): SitePlugin | undefined {
  return plugins.find((plugin) => /gatsby-plugin-/.test(plugin.name) && name.test(plugin.name));
}

/** Names the site's own static file or page at this path, if there is one, in words for the user. */
export function siteFileAt({ output }: OutputContext, path: string, pages: SitePage[] = []): string | undefined {
  if (output.isStatic(path)) return `static${path}`;
  const key = pathKey(path);
  return pages.some((page) => pathKey(page.path) === key) ? "a page of the site" : undefined;
}
