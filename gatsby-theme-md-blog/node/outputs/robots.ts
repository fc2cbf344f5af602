import { pageUrl } from "../urls/paths.js";
import { pluginNamed, siteFileAt } from "./site-owned.js";
import type { OutputContext, SitePage } from "./types.js";

const ROBOTS = "/robots.txt";

/** Writes a robots.txt that allows everything: to name an unlisted post here would be to list it. */
export async function writeRobots(context: OutputContext, pages: SitePage[], sitemap?: string): Promise<void> {
  if (pluginNamed(context, /robots/) || siteFileAt(context, ROBOTS, pages)) return;
  const sitemapLine = sitemap ? `\nSitemap: ${pageUrl(sitemap, context.settings)}\n` : "";
  await context.output.write(ROBOTS, `User-agent: *\nAllow: /\n${sitemapLine}`);
}
