import type { Edition } from "../options/editions.js";
import type { Settings } from "../options/settings.js";
import { applyTrailingSlash } from "./paths.js";

export type TermKind = "tag" | "category" | "series";

export const TERM_FOLDERS: Record<TermKind, string> = { tag: "tags", category: "categories", series: "series" };

/** The pages and feeds that each language of the blog has. */
export type FixedPaths = Record<
  "home" | "tags" | "categories" | "archive" | "authors" | "search" | "notFound" | "rss" | "atom" | "jsonFeed",
  string
>;

/** The path of something below a language's home. */
const below = (settings: Settings, { basePath }: Edition, relative: string): string =>
  applyTrailingSlash(basePath + relative, settings);

export function fixedPaths(settings: Settings, edition: Edition = settings): FixedPaths {
  const at = (relative: string): string => below(settings, edition, relative);
  return {
    home: at(""),
    tags: at("tags/"),
    categories: at("categories/"),
    archive: at("archive/"),
    authors: at("authors/"),
    search: at("search/"),
    notFound: edition.edition ? at("404/") : applyTrailingSlash("/404/", settings),
    rss: at("rss.xml"),
    atom: at("atom.xml"),
    jsonFeed: at("feed.json"),
  };
}

export function termPath(settings: Settings, edition: Edition, kind: TermKind, slug: string): string {
  return below(settings, edition, `${TERM_FOLDERS[kind]}/${slug}/`);
}

export function authorPath(settings: Settings, edition: Edition, slug: string): string {
  return below(settings, edition, `authors/${slug}/`);
}

/** The feed of a tag, a category or an author, from the first page of its list. */
export function listFeedPath(firstPage: string): string {
  return `${firstPage.replace(/\/$/, "")}/rss.xml`;
}

/** The path of a list's page, counted from 1. The first is at the list's own path, unless a page has taken that. */
export function paginatedPath(settings: Settings, list: { path: string; takenBy?: object }, page: number): string {
  if (page === 1 && !list.takenBy) return list.path;
  return applyTrailingSlash(`${list.path.replace(/\/$/, "")}/page/${page}/`, settings);
}
