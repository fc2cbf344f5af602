import type { Edition } from "../options/editions.js";
import type { Settings } from "../options/settings.js";
import { applyTrailingSlash, blogPath } from "./paths.js";

export type TermKind = "tag" | "category" | "series";

const TERM_FOLDERS: Record<TermKind, string> = { tag: "tags", category: "categories", series: "series" };

/** The theme's fixed pages and files. */
export interface Routes {
  home: string;
  tags: string;
  categories: string;
  archive: string;
  search: string;
  notFound: string;
  rss: string;
  atom: string;
  jsonFeed: string;
}

export function routes(settings: Edition): Routes {
  return {
    home: blogPath(settings),
    tags: blogPath(settings, "tags/"),
    categories: blogPath(settings, "categories/"),
    archive: blogPath(settings, "archive/"),
    search: blogPath(settings, "search/"),
    notFound: settings.edition ? blogPath(settings, "404/") : applyTrailingSlash("/404/", settings),
    rss: blogPath(settings, "rss.xml"),
    atom: blogPath(settings, "atom.xml"),
    jsonFeed: blogPath(settings, "feed.json"),
  };
}

export function termPath(settings: Settings, kind: TermKind, slug: string): string {
  return blogPath(settings, `${TERM_FOLDERS[kind]}/${slug}/`);
}

/** The index of authors, or one author's page. */
export function authorPath(settings: Settings, slug?: string): string {
  return blogPath(settings, slug ? `authors/${slug}/` : "authors/");
}

/** The feed of a tag, a category or an author, from the first page of its list. */
export function listFeedPath(firstPage: string): string {
  return `${firstPage.replace(/\/$/, "")}/rss.xml`;
}

/** The path of a list's page, counted from 1. */
export function paginatedPath(settings: Settings, firstPage: string, page: number): string {
  return page === 1 ? firstPage : applyTrailingSlash(`${firstPage.replace(/\/$/, "")}/page/${page}/`, settings);
}
