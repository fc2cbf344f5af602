import { parseAtomFeed, parseRssFeed } from "feedsmith";
import { parseSrcset } from "srcset";
import { all } from "../support/html.js";

const SITE_URL = "https://example.com";

const absoluteUrlsIn = (text: string) => text.match(/https:\/\/example\.com[^\s"<]*/g) ?? [];

function urlsInHtml(html: string): string[] {
  return all(html, "*").flatMap(({ tag, href, src, poster, srcSet, content, text, type }) => [
    ...([href, src, poster].filter((url) => url !== undefined) as string[]),
    ...parseSrcset([srcSet ?? []].flat().join(", ")).map(({ url }) => url),
    ...(tag === "meta" ? absoluteUrlsIn(String(content)) : []),
    ...(type === "application/ld+json" ? absoluteUrlsIn(String(text)) : []),
  ]);
}

/** The URLs of a feed: its own, its posts', and those in their bodies. */
export function urlsInFeed(name: string, text: string): string[] {
  if (name.endsWith("rss.xml")) {
    const { link, atom, items = [] } = parseRssFeed(text);
    return [
      link!,
      atom!.links![0]!.href!,
      ...items.flatMap((item) => [item.link!, ...urlsInHtml(item.content!.encoded!)]),
    ];
  }
  if (name.endsWith("atom.xml")) {
    const feed = parseAtomFeed(text);
    const { entries = [] } = feed;
    const links = [feed, ...entries].flatMap((part) => part.links!.map(({ href }) => href!));
    return [...links, ...entries.flatMap((entry) => urlsInHtml(entry.content!.value!))];
  }
  const { home_page_url, feed_url, items } = JSON.parse(text);
  return [
    home_page_url,
    feed_url,
    ...items.flatMap((item) => [item.url, ...(item.image ? [item.image] : []), ...urlsInHtml(item.content_html)]),
  ];
}

function urlsIn(name: string, text: string): string[] {
  if (/^<!doctype html/i.test(text)) return urlsInHtml(text);
  if (/(rss\.xml|atom\.xml|feed\.json)$/.test(name)) return urlsInFeed(name, text);
  if (/(sitemap\.xml|robots\.txt)$/.test(name)) return absoluteUrlsIn(text).map((url) => url.replaceAll("&amp;", "&"));
  if (name.endsWith(".css")) return Array.from(text.matchAll(/url\("?([^)"]+)/g), ([, url]) => url!);
  if (!name.endsWith(".webmanifest")) return [];
  const { start_url, icons } = JSON.parse(text);
  return [start_url, ...icons.map(({ src }) => src)];
}

/**
 * Follows every URL of a site that is served at `origin` and believes itself to be at example.com. A fault is a URL
 * that leads nowhere, to no such anchor, or to a page under another spelling than its canonical one.
 */
export async function crawl(origin: string, starts: string[]) {
  const visited = new Map<string, { ok: boolean; canonical?: unknown; ids: unknown[] }>();
  const queue = starts.map((start) => ({ from: "the start", url: new URL(start, SITE_URL) }));
  const faults = new Set<string>();

  async function visit(url: URL) {
    const response = await fetch(origin + url.pathname);
    const text = await response.text();
    const found = urlsIn(url.pathname, text).map((href) => ({ from: url.pathname, url: new URL(href, url) }));
    queue.push(...found.filter((link) => link.url.origin === SITE_URL));
    const html = /^<!doctype html/i.test(text) ? text : "";
    const canonical = all(html, "link[rel=canonical]")[0]?.href;
    return { ok: response.ok, canonical, ids: all(html, "[id]").map(({ id }) => id) };
  }

  for (const { from, url } of queue) {
    if (!visited.has(url.pathname)) visited.set(url.pathname, await visit(url));
    const { ok, canonical, ids } = visited.get(url.pathname)!;
    const link = `${url.pathname}${url.hash} (from ${from})`;
    if (!ok) faults.add(`dead: ${link}`);
    if (canonical && canonical !== SITE_URL + url.pathname) faults.add(`not ${canonical}: ${link}`);
    if (canonical && url.hash && !ids.includes(decodeURIComponent(url.hash.slice(1)))) faults.add(`no anchor: ${link}`);
  }
  return { faults: [...faults], visited: [...visited.keys()] };
}
