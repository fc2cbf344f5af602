import type { SitePlan } from "../blog/plan-types.js";
import type { Entry } from "../content/entry.js";
import type { PublicFolder } from "../fs/public-folder.js";
import type { Store } from "../fs/store.js";
import type { Settings, SitePlugin } from "../options/settings.js";
import type { Report } from "../problems/problem.js";
import type { Alternate, Image } from "../schema/results.js";

/** What every output has, from before the entries are rendered. */
export interface OutputContext {
  settings: Settings;
  site: { title: string; description: string; author: string | undefined };
  plugins: SitePlugin[];
  output: PublicFolder;
  /** A folder of the theme's in `.cache`. */
  cacheFolder: string;
  store: Store;
  /** Changes with the options, the user's plugins and the theme's code. */
  version: string;
  report: Report;
}

/** An entry that has a page. */
export interface PublishedEntry {
  entry: Entry;
  /** The canonical URL. */
  url: string;
  lang: string;
  summary: string;
  authors: string[];
  shareImage: Image | null;
  coverImage: Image | null;
  /** Whether the cover is also the first image of the body. */
  bodyHasCover: boolean;
  /** Changes whenever `html` does. */
  htmlDigest: string;
  /** The finished body. Read on demand, because 10,000 of them need not be in memory at once. */
  html: () => Promise<string>;
}

/** A page of the site, the theme's or not. */
export interface SitePage {
  path: string;
  /** Whether the theme made it. */
  isOwn: boolean;
  matchPath?: string;
  alternates?: Alternate[];
}

export interface PublishedBlog {
  plan: SitePlan;
  /** In the order of `Content.entries`. Only `status: "public"` ones belong in a feed, the sitemap or search. */
  entries: PublishedEntry[];
  pages: SitePage[];
  /** Files to publish beside the pages, by their paths there. */
  keptFiles?: Map<string, string>;
}
