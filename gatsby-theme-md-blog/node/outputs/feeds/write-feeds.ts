import { digest } from "../../fs/digest.js";
import { remember } from "../../fs/store.js";
import { stringsFor } from "../../locales/strings.js";
import type { Image } from "../../schema/results.js";
import { absoluteHref, pageUrl } from "../../urls/paths.js";
import { lastChange, latest } from "../last-change.js";
import { escapeText } from "../markup.js";
import { siteFileAt } from "../site-owned.js";
import type { OutputContext, PublishedBlog, PublishedEntry } from "../types.js";
import type { FeedPost } from "./feed.js";
import { FEED_FORMATS, feedPluginAt, feedTitle } from "./formats.js";

async function feedPost(published: PublishedEntry, { settings, store, version }: OutputContext): Promise<FeedPost> {
  const { entry, url, summary, lang, authors, shareImage, htmlDigest } = published;
  const html = await remember(store, `feed ${entry.file}`, digest([version, htmlDigest, url]), async () =>
    (await import("./feed-html.js")).feedHtml(await published.html(), url, settings, lang),
  );
  // A link post's title leads elsewhere, so its text ends with the way to its own page.
  const way =
    entry.externalUrl && `<p><a href="${escapeText(url)}">${escapeText(stringsFor(lang, settings).permalink)}</a></p>`;
  const addressOf = ({ src }: Image): string => new URL(absoluteHref(src, settings), url).href;
  const cover = published.bodyHasCover ? null : published.coverImage;
  return {
    url,
    title: entry.title,
    hasOwnTitle: !entry.isUntitled,
    externalUrl: entry.externalUrl,
    summary,
    html: html + (way ?? ""),
    coverHtml: cover ? `<p><img src="${escapeText(addressOf(cover))}" alt="${escapeText(cover.alt)}"></p>` : "",
    lang,
    authors,
    terms: [...new Set([...entry.categories, ...entry.tags])],
    image: shareImage ? addressOf(shareImage) : undefined,
    published: entry.date?.instant,
    changed: lastChange(entry),
  };
}

/** Writes each feed of the plan, unless the site has its own at that path. */
export async function writeFeeds(context: OutputContext, { plan, entries, pages }: PublishedBlog): Promise<void> {
  const { settings, site, output, report } = context;
  // A feed's URLs must be absolute.
  if (!settings.feeds || !settings.siteUrl) return;
  const published = new Map(entries.map((one) => [one.entry, one]));
  // Only a page with a file's name can stand in a feed's way, and there may be thousands of both.
  const namedLikeFiles = pages.filter(({ path }) => /\.(xml|json)\/?$/.test(path));

  for (const route of plan.feeds) {
    const { path, homePath, idOf } = route;
    const format = FEED_FORMATS[route.format];
    const owner = feedPluginAt(context, path)?.name ?? siteFileAt(context, path, namedLikeFiles);
    if (owner) {
      report({
        severity: "warning",
        kind: "feed-taken",
        message: `${path} comes from ${owner}, so the blog's own ${format.name} is not written`,
        fix: "Move the site's feed, give the blog a `basePath`, or set `feeds: false`.",
      });
      continue;
    }
    const newest = route.posts.filter(({ status }) => status === "public").slice(0, settings.feeds.limit);
    const posts: FeedPost[] = [];
    for (const post of newest.flatMap((entry) => published.get(entry) ?? [])) {
      posts.push({ ...(await feedPost(post, context)), id: idOf?.(post.url, post.entry) });
    }
    const { title, description, locale } = plan.editionOf(route);
    const feed = {
      url: pageUrl(path, settings),
      homeUrl: pageUrl(homePath, settings),
      title: feedTitle(route, title),
      description: route.collection?.description || description,
      lang: locale,
      author: site.author,
      changed: latest(posts.map((post) => post.changed)),
      posts,
    };
    await output.write(path, format.serialize(feed));
  }
}
