import { digest } from "../../fs/digest.js";
import { remember } from "../../fs/store.js";
import { absoluteHref, pageUrl } from "../../urls/paths.js";
import { routes } from "../../urls/routes.js";
import { lastChange, latest } from "../last-change.js";
import { siteFileAt } from "../site-owned.js";
import type { OutputContext, PublishedBlog, PublishedEntry } from "../types.js";
import type { FeedPost } from "./feed.js";
import { feedFormats, feedPluginAt } from "./formats.js";

async function feedPost(published: PublishedEntry, { settings, store, version }: OutputContext): Promise<FeedPost> {
  const { entry, url, summary, lang, authors, shareImage, htmlDigest } = published;
  const html = await remember(store, `feed ${entry.file}`, digest([version, htmlDigest, url]), async () =>
    (await import("./feed-html.js")).feedHtml(await published.html(), url, settings, lang),
  );
  return {
    url,
    title: entry.title,
    summary,
    html,
    lang,
    authors,
    terms: [...new Set([...entry.categories, ...entry.tags])],
    image: shareImage ? new URL(absoluteHref(shareImage.src, settings), url).href : undefined,
    published: entry.date?.instant,
    changed: lastChange(entry),
  };
}

/** Writes RSS, Atom and JSON Feed, each unless the site has its own at that path. */
export async function writeFeeds(context: OutputContext, blog: PublishedBlog): Promise<void> {
  const { settings, site, output, report } = context;
  const formats = feedFormats(settings).filter(({ name, path }) => {
    const owner = feedPluginAt(context, path)?.name ?? siteFileAt(context, path, blog.pages);
    if (owner) {
      report({
        severity: "warning",
        kind: "feed-taken",
        message: `${path} comes from ${owner}, so the blog's own ${name} is not written`,
        fix: "Move the site's feed, give the blog a `basePath`, or set `feeds: false`.",
      });
    }
    return !owner;
  });
  if (!settings.feeds || formats.length === 0) return;

  const newest = blog.entries
    .filter(({ entry }) => entry.kind === "post" && entry.status === "public")
    .slice(0, settings.feeds.limit);
  const posts: FeedPost[] = [];
  for (const published of newest) posts.push(await feedPost(published, context));
  const feed = {
    ...site,
    homeUrl: pageUrl(routes(settings).home, settings),
    lang: settings.locale,
    changed: latest(posts.map((post) => post.changed)),
    posts,
  };
  for (const { path, serialize } of formats) {
    await output.write(path, serialize({ ...feed, url: pageUrl(path, settings) }));
  }
}
