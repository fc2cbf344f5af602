import type { KeptFeed } from "../../blog/old-lists.js";
import { digest } from "../../fs/digest.js";
import { remember } from "../../fs/store.js";
import { belongsTo, editionsOf } from "../../options/editions.js";
import { absoluteHref, pageUrl } from "../../urls/paths.js";
import { routes } from "../../urls/routes.js";
import { inEdition } from "../in-edition.js";
import { lastChange, latest } from "../last-change.js";
import { siteFileAt } from "../site-owned.js";
import type { OutputContext, PublishedBlog, PublishedEntry, SitePage } from "../types.js";
import type { FeedPost } from "./feed.js";
import { feedFormats, feedPluginAt, type FeedFormat } from "./formats.js";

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

/** The feeds of the blog in one language, or of one of its lists. */
interface Source {
  title: string;
  homePath: string;
  formats: FeedFormat[];
  /** Newest first. */
  entries: PublishedEntry[];
  idOf?: KeptFeed["idOf"];
}

async function writeSource(context: OutputContext, source: Source, pages: SitePage[]): Promise<void> {
  const { settings, site, output, report } = context;
  const formats = source.formats.filter(({ name, path }) => {
    const owner = feedPluginAt(context, path)?.name ?? siteFileAt(context, path, pages);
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

  const newest = source.entries
    .filter(({ entry }) => entry.kind === "post" && entry.status === "public")
    .slice(0, settings.feeds.limit);
  const posts: FeedPost[] = [];
  for (const published of newest) {
    posts.push({ ...(await feedPost(published, context)), id: source.idOf?.(published.url, published.entry) });
  }
  const feed = {
    ...site,
    title: source.title,
    homeUrl: pageUrl(source.homePath, settings),
    lang: settings.locale,
    changed: latest(posts.map((post) => post.changed)),
    posts,
  };
  for (const { path, serialize } of formats) {
    await output.write(path, serialize({ ...feed, url: pageUrl(path, settings) }));
  }
}

/** Writes each language's RSS, Atom and JSON Feed, and its lists' RSS, unless the site has its own at that path. */
export async function writeFeeds(siteContext: OutputContext, blog: PublishedBlog): Promise<void> {
  const published = new Map(blog.entries.map((one) => [one.entry, one]));
  // Only a page with a file's name can stand in a feed's way, and there may be thousands of both.
  const pages = blog.pages.filter(({ path }) => /\.(xml|json)\/?$/.test(path));
  for (const edition of editionsOf(siteContext.settings)) {
    const context = inEdition(siteContext, edition);
    const { title } = context.site;
    const formats = feedFormats(edition);
    const entries = blog.entries.filter(({ entry }) => entry.edition === edition.edition);
    await writeSource(context, { title, homePath: routes(edition).home, formats, entries }, pages);

    for (const { name, path, feedPath, posts } of (blog.lists ?? []).filter(belongsTo(edition))) {
      if (!feedPath) continue;
      const source = {
        title: `${name} · ${title}`,
        homePath: path,
        formats: formats.filter((format) => format.name === "RSS").map((format) => ({ ...format, path: feedPath })),
        entries: posts.flatMap((post) => published.get(post) ?? []),
      };
      await writeSource(context, source, pages);
    }

    // Last, since at a path that both have, the old feed's ids are those that subscribers know.
    for (const { name, path, format, homePath, posts, idOf } of (blog.old?.feeds ?? []).filter(belongsTo(edition))) {
      const source = {
        title: name ? `${name} · ${title}` : title,
        homePath,
        formats: formats.filter((one) => one.name.toLowerCase() === format).map((one) => ({ ...one, path })),
        entries: posts.flatMap((post) => published.get(post) ?? []),
        idOf,
      };
      await writeSource(context, source, pages);
    }
  }
}
