import { copyBesidePages } from "./beside-pages.js";
import { writeFeeds } from "./feeds/write-feeds.js";
import { writeRedirects } from "./redirects.js";
import { writeRobots } from "./robots.js";
import { writeSitemap } from "./sitemap.js";
import type { OutputContext, PublishedBlog } from "./types.js";

/** Writes the feeds, the sitemap, robots.txt and the redirects. Call it once Gatsby has written its pages. */
export async function writeOutputs(context: OutputContext, blog: PublishedBlog): Promise<void> {
  await writeFeeds(context, blog);
  await writeRobots(context, blog.pages, await writeSitemap(context, blog));
  await writeRedirects(context, blog);
  await copyBesidePages(context, blog);
}
