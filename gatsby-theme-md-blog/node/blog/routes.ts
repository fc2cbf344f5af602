import fs from "node:fs";
import { join } from "node:path";
import type { Content, Entry } from "../content/entry.js";
import type { Settings } from "../options/settings.js";
import { pageUrl, pathKey } from "../urls/paths.js";
import type { Collection } from "./collections.js";
import { homePosts, paginate } from "./lists.js";
import { oldListRoutes } from "./old-lists.js";
import type { EditionPlan, FeedRoute, ListPage, PageRoute, Route, RouteTable } from "./plan-types.js";

/** These are at the site's root, whatever `basePath` is. */
const ROOT_FILES = ["/dev-404-page/", "/page-data/", "/sitemap.xml", "/robots.txt"];

/** A site may have made pages of its own from its authors' file, and those stay. */
export const yieldsToSite = ({ template }: PageRoute): boolean => template === "author" || template === "authors";

/** Each language has each section's list, also one in which nothing is written. */
const isEmptySection = ({ section, postCount, intro }: ListPage): boolean => Boolean(section && !postCount && !intro);

function pagesOf({ edition, basePath, paths, lists }: EditionPlan, content: Content, settings: Settings): PageRoute[] {
  const page = (path: string, template: PageRoute["template"], more?: Partial<PageRoute>): PageRoute => {
    const route: PageRoute = { type: "page", path, template, edition, isIndexed: true };
    return { ...route, isReserved: !yieldsToSite(route), ...more };
  };
  return [
    ...lists
      .flatMap((list) => paginate(list, settings))
      .map((list) =>
        page(list.path, list.kind === "archive" || list.kind === "author" ? list.kind : "list", {
          list,
          isIndexed: !isEmptySection(list),
        }),
      ),
    page(paths.tags, "terms", { kind: "tag" }),
    page(paths.categories, "terms", { kind: "category" }),
    ...(content.authors.length ? [page(paths.authors, "authors")] : []),
    ...(settings.search ? [page(paths.search, "search", { isIndexed: false })] : []),
    page(paths.notFound, "not-found", { isIndexed: false }),
    // Hosts look for this name.
    page(`${edition ? basePath : "/"}404.html`, "not-found", { isIndexed: false, isReserved: !edition }),
  ];
}

const FEED_FILES = [
  ["rss", "rss.xml"],
  ["atom", "atom.xml"],
  ["json", "feed.json"],
] as const;

/** The feeds that a collection's pages link to: its own, else the main ones, or if those are empty every section's. */
export function feedsFor(plan: EditionPlan, collection: Collection): FeedRoute[] {
  const feeds = feedsOf(plan).filter((feed) => feed.collection);
  const [main, ofSections] = [feeds.filter(({ name }) => !name), feeds.filter(({ name }) => name)];
  const own = ofSections.filter((feed) => feed.collection === collection);
  if (own.length) return own;
  return !homePosts(plan).length && ofSections.some(({ posts }) => posts.length) ? ofSections : main;
}

function feedsOf(plan: EditionPlan): FeedRoute[] {
  const { edition, collections, lists } = plan;
  return [
    ...collections.flatMap((collection) => {
      const { section, title, path: homePath, feedFolder } = collection;
      const posts = section ? plan.posts.filter((post) => post.section === section) : homePosts(plan);
      const feed = {
        type: "feed",
        edition,
        collection,
        name: section && title,
        homePath,
        posts,
        isReserved: true,
      } as const;
      return feedFolder ? FEED_FILES.map(([format, name]) => ({ ...feed, format, path: feedFolder + name })) : [];
    }),
    ...lists.flatMap(({ feedPath, name, path: homePath, posts }): FeedRoute[] =>
      feedPath ? [{ type: "feed", format: "rss", path: feedPath, edition, name, homePath, posts }] : [],
    ),
  ];
}

/** The routes that do not depend on where any post or plain page is. */
export function themeRoutes(editions: EditionPlan[], content: Content, settings: Settings): Route[] {
  return [
    ...ROOT_FILES.map((path): Route => ({ type: "file", path, isReserved: true })),
    ...editions.flatMap((edition) => [...pagesOf(edition, content, settings), ...feedsOf(edition)]),
    ...content.terms.flatMap(({ aliases, path: to, name: title, edition }) =>
      aliases.map((path): Route => ({ type: "redirect", path, to, title, edition })),
    ),
    // Last, since at a path that both have, the old feed's ids are those that subscribers know.
    ...oldListRoutes(editions, settings),
  ];
}

/** Whether an entry asks search engines to list another address in its place. */
function isCanonicalElsewhere({ canonical, path }: Entry, settings: Settings): boolean {
  return canonical !== undefined && canonical.replace(/\/$/, "") !== pageUrl(path, settings).replace(/\/$/, "");
}

/** The page of each post and plain page, and a redirect from each of its aliases. */
export function entryRoutes({ entries }: Content, settings: Settings): Route[] {
  return entries.flatMap((entry): Route[] => {
    const { path, kind, edition, status, aliases } = entry;
    const isIndexed = status === "public" && !isCanonicalElsewhere(entry, settings);
    return [
      ...(entry.introduces ? [] : [{ type: "page", path, template: kind, edition, entry, isIndexed } as const]),
      ...aliases.map((alias): Route => ({ type: "redirect", path: alias, to: path, edition, entry })),
    ];
  });
}

/** Leaves one page, one feed and one redirect at each path: the last. */
export function settleRoutes(wanted: Route[], { staticPath }: Settings): RouteTable {
  const aliases = new Set(wanted.flatMap((one) => (one.type === "redirect" && one.entry ? pathKey(one.path) : [])));
  const isTaken = ({ path }: Route): boolean =>
    aliases.has(pathKey(path)) || fs.existsSync(join(staticPath, path, "index.html"));
  const free = wanted.filter((route) => !(route.type === "page" && yieldsToSite(route) && isTaken(route)));
  const routes = [...new Map(free.map((route) => [`${route.type} ${pathKey(route.path)}`, route])).values()];
  return {
    routes,
    pages: routes.filter((route) => route.type === "page"),
    feeds: routes.filter((route) => route.type === "feed"),
    redirects: routes.filter((route) => route.type === "redirect"),
  };
}
