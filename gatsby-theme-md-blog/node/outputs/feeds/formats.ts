import type { Settings, SitePlugin } from "../../options/settings.js";
import { routes } from "../../urls/routes.js";
import type { OutputContext } from "../types.js";
import { atom } from "./atom.js";
import type { Feed } from "./feed.js";
import { jsonFeed } from "./json-feed.js";
import { rss } from "./rss.js";

export interface FeedFormat {
  name: string;
  path: string;
  type: string;
  serialize: (feed: Feed) => string;
}

/** The blog's feeds. It has none without a `siteUrl`, because a feed's URLs must be absolute. */
export function feedFormats(settings: Settings): FeedFormat[] {
  if (!settings.feeds || !settings.siteUrl) return [];
  const paths = routes(settings);
  return [
    { name: "RSS", path: paths.rss, type: "application/rss+xml", serialize: rss },
    { name: "Atom", path: paths.atom, type: "application/atom+xml", serialize: atom },
    { name: "JSON Feed", path: paths.jsonFeed, type: "application/feed+json", serialize: jsonFeed },
  ];
}

function feedsOf({ name, pluginOptions = {} }: SitePlugin): string[] {
  if (!/gatsby-plugin-.*(feed|rss|atom)/.test(name)) return [];
  const feeds = (Array.isArray(pluginOptions.feeds) ? pluginOptions.feeds : [pluginOptions]) as { output?: unknown }[];
  return feeds.map(({ output = "rss.xml" }) => String(output).replace(/^\.?\/*/, "/"));
}

/** The site's plugin that writes a feed to this path. */
export function feedPluginAt({ plugins }: OutputContext, path: string): SitePlugin | undefined {
  return plugins.find((plugin) => feedsOf(plugin).includes(path));
}

/** Whether the blog has a feed at this path, the theme's or the site's own, for a page to link to. */
export function hasFeed({ settings }: OutputContext, path: string): boolean {
  return feedFormats(settings).some((format) => format.path === path);
}
