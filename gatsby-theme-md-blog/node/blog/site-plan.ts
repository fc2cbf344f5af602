import type { Content, Entry, Term } from "../content/entry.js";
import { assignPaths } from "../content/paths/assign-paths.js";
import { belongsTo, editionsOf, type Edition, type InEdition } from "../options/editions.js";
import type { Settings } from "../options/settings.js";
import { readSiteMetadata } from "../options/site-metadata.js";
import { fixedPaths, type FixedPaths } from "../urls/theme-paths.js";
import { listsOf, type PostList } from "./lists.js";
import { entryRoutes, settleRoutes, themeRoutes, type RouteTable } from "./routes.js";

/** The posts of one stream in one language. A post's neighbours are in its collection. */
export interface Collection {
  /** Of the first page of its list. */
  path: string;
  /** Those that lists show, newest first. */
  posts: Entry[];
}

/** The site in one language: its collections, and what they share. */
export interface EditionPlan extends Edition {
  title: string;
  description: string;
  paths: FixedPaths;
  /** The posts and plain pages that have a page. */
  entries: Entry[];
  /** The listed posts of all its collections, newest first. */
  posts: Entry[];
  terms: Term[];
  collections: Collection[];
  lists: PostList[];
}

/** The shape of the site. Pages, nodes, feeds, the sitemap, the navigation and `check` all read it. */
export interface SitePlan extends RouteTable {
  /** The site's own language first. */
  editions: [EditionPlan, ...EditionPlan[]];
  editionOf(item: InEdition): EditionPlan;
}

function planEdition(edition: Edition, content: Content, settings: Settings): EditionPlan {
  const site = readSiteMetadata(settings.siteMetadata);
  const { title = site.title, description = site.description } = edition.own ?? {};
  const paths = fixedPaths(settings, edition);
  const entries = content.entries.filter(belongsTo(edition));
  const posts = entries.filter(({ kind, status }) => kind === "post" && status !== "unlisted");
  const terms = content.terms.filter(belongsTo(edition));
  const collections = [{ path: paths.home, posts }];
  const parts = { ...edition, title, description, paths, entries, posts, terms, collections };
  return { ...parts, lists: listsOf(parts, content.authors, settings) };
}

/** Plans the site. This settles each entry's `path` and `aliases`, since the theme's own URLs are taken first. */
export function planSite(content: Content, settings: Settings): SitePlan {
  const [first, ...others] = editionsOf(settings);
  const main = planEdition(first, content, settings);
  const editions: SitePlan["editions"] = [main, ...others.map((other) => planEdition(other, content, settings))];

  const ofTheme = themeRoutes(editions, content, settings);
  const reserved = ofTheme.filter((route) => route.isReserved).map((route) => route.path);
  assignPaths(content, reserved, settings);

  return {
    editions,
    editionOf: ({ edition }) => editions.find((one) => one.edition === edition) ?? main,
    ...settleRoutes([...ofTheme, ...entryRoutes(content, settings)], settings),
  };
}
