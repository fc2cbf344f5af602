import type { FeedFormat, FeedRoute } from "../../blog/plan-types.js";
import type { SitePlugin } from "../../options/settings.js";
import type { OutputContext } from "../types.js";
import { atom } from "./atom.js";
import type { Feed } from "./feed.js";
import { jsonFeed } from "./json-feed.js";
import { rss } from "./rss.js";

export const FEED_FORMATS: Record<FeedFormat, { name: string; type: string; serialize: (feed: Feed) => string }> = {
  rss: { name: "RSS", type: "application/rss+xml", serialize: rss },
  atom: { name: "Atom", type: "application/atom+xml", serialize: atom },
  json: { name: "JSON Feed", type: "application/feed+json", serialize: jsonFeed },
};

export const feedTitle = ({ name }: FeedRoute, blogTitle: string): string =>
  name ? `${name} · ${blogTitle}` : blogTitle;

function feedsOf({ name, pluginOptions = {} }: SitePlugin): string[] {
  if (!/gatsby-plugin-.*(feed|rss|atom)/.test(name)) return [];
  const feeds = (Array.isArray(pluginOptions.feeds) ? pluginOptions.feeds : [pluginOptions]) as { output?: unknown }[];
  return feeds.map(({ output = "rss.xml" }) => String(output).replace(/^\.?\/*/, "/"));
}

/** The site's plugin that writes a feed to this path. */
export function feedPluginAt({ plugins }: OutputContext, path: string): SitePlugin | undefined {
  return plugins.find((plugin) => feedsOf(plugin).includes(path));
}
