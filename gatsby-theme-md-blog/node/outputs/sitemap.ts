import fs from "node:fs";
import path from "node:path";
import { pageUrl, pathKey } from "../urls/paths.js";
import { lastChange } from "./last-change.js";
import { xmlDocument, type XmlElement } from "./markup.js";
import { pageFile } from "./page-file.js";
import { pluginNamed, siteFileAt } from "./site-owned.js";
import type { OutputContext, PublishedBlog, SitePage } from "./types.js";

const SITEMAP = "/sitemap.xml";
const NAMESPACE = { xmlns: "http://www.sitemaps.org/schemas/sitemap/0.9" };
/** The protocol's limit for one file. */
const MOST_URLS = 50_000;

const NOT_CONTENT = /\/(404(\.html)?|500(\.html)?|dev-404-page|offline-plugin-app-shell-fallback)$/;

/** The path of the sitemap that the site makes for itself, if it does. */
function sitesOwn(context: OutputContext, pages: SitePage[]): string | undefined {
  const plugin = pluginNamed(context, /sitemap/);
  if (!plugin) {
    return [SITEMAP, "/sitemap-index.xml", "/sitemap_index.xml"].find((file) => siteFileAt(context, file, pages));
  }
  const { output } = plugin.pluginOptions ?? {};
  const place = path.posix.join("/", typeof output === "string" ? output : "");
  if (place.endsWith(".xml")) return place;
  return path.posix.join(place, plugin.name === "gatsby-plugin-sitemap" ? "sitemap-index.xml" : "sitemap.xml");
}

function asksNotToBeIndexed({ output }: OutputContext, page: SitePage): boolean {
  const file = pageFile(page.path);
  if (!output.exists(file)) return false;
  const metaTags = fs.readFileSync(output.fileOf(file), "utf8").match(/<meta\s[^>]*>/gi) ?? [];
  return metaTags.some((tag) => /\sname="robots"/i.test(tag) && /\b(noindex|none)\b/i.test(tag));
}

function urlElements(context: OutputContext, blog: PublishedBlog): XmlElement[] {
  const { settings } = context;
  const planned = new Map(blog.plan.pages.map((page) => [pathKey(page.path), page]));
  const isListed = (page: SitePage): boolean => {
    const key = pathKey(page.path);
    if (page.isOwn) return planned.get(key)?.isIndexed ?? false;
    if (NOT_CONTENT.test(key)) return false;
    // The path of a client-only route such as /users/[id] is a pattern, and no address.
    return !(page.matchPath && /[[*:]/.test(page.path)) && !asksNotToBeIndexed(context, page);
  };
  return blog.pages
    .filter(isListed)
    .sort((a, b) => (a.path < b.path ? -1 : 1))
    .map((page) => {
      const entry = planned.get(pathKey(page.path))?.entry;
      return [
        "url",
        [
          ["loc", pageUrl(page.path, settings)],
          ["lastmod", entry && lastChange(entry)],
          ...(page.alternates ?? []).map(({ lang, url }): XmlElement => [
            "xhtml:link",
            "",
            { rel: "alternate", hreflang: lang, href: url },
          ]),
        ],
      ];
    });
}

/** Writes the sitemap of the whole site, unless it has one. Returns the path of either. */
export async function writeSitemap(context: OutputContext, blog: PublishedBlog): Promise<string | undefined> {
  const { settings, output } = context;
  if (!settings.siteUrl) return undefined;
  const own = sitesOwn(context, blog.pages);
  if (own) return own;

  const urls = urlElements(context, blog);
  const languages = blog.plan.editions.length;
  const namespaces = {
    ...NAMESPACE,
    ...(languages > 1 && { "xmlns:xhtml": "http://www.w3.org/1999/xhtml" }),
  };
  // Each address names all its translations, and a file may not pass 50 MB.
  const most = Math.floor(MOST_URLS / languages);
  if (urls.length <= most) {
    await output.write(SITEMAP, xmlDocument(["urlset", urls, namespaces]));
    return SITEMAP;
  }
  const parts: XmlElement[] = [];
  while (urls.length) {
    const part = `/sitemap-${parts.length + 1}.xml`;
    await output.write(part, xmlDocument(["urlset", urls.splice(0, most), namespaces]));
    parts.push(["sitemap", [["loc", pageUrl(part, settings)]]]);
  }
  await output.write(SITEMAP, xmlDocument(["sitemapindex", parts, NAMESPACE]));
  return SITEMAP;
}
