import type { Content } from "../content/entry.js";
import type { Settings } from "../options/settings.js";
import { routes, type TermKind } from "../urls/routes.js";
import { listPages } from "./lists.js";

export interface PlannedPage {
  path: string;
  /** A file in src/templates. */
  template: "post" | "page" | "list" | "archive" | "terms" | "search" | "not-found";
  /** The file of the post or plain page that it shows. */
  file?: string;
  kind?: TermKind;
}

/** Every page that the theme wants. */
export function planPages(content: Content, settings: Settings): PlannedPage[] {
  const { tags, categories, search, notFound } = routes(settings);
  const pages: PlannedPage[] = [
    ...listPages(content, settings).map(({ path, kind }): PlannedPage => ({
      path,
      template: kind === "archive" ? kind : "list",
    })),
    { path: tags, template: "terms", kind: "tag" },
    { path: categories, template: "terms", kind: "category" },
    ...(settings.search ? [{ path: search, template: "search" } as const] : []),
    { path: notFound, template: "not-found" },
    ...content.entries.map(({ path, kind, file }) => ({ path, template: kind, file })),
  ];
  // An entry that spells out the URL of one of the theme's pages takes its place.
  return [...new Map(pages.map((page) => [page.path, page])).values()];
}

/** The paths that the theme answers: its pages, its feeds and its redirects. */
export function ownPaths(pages: PlannedPage[], content: Content, settings: Settings): string[] {
  const { rss, atom, jsonFeed } = routes(settings);
  return [
    ...pages.map((page) => page.path),
    ...content.entries.flatMap((entry) => entry.aliases),
    ...(settings.feeds ? [rss, atom, jsonFeed] : []),
    "/sitemap.xml",
    "/robots.txt",
  ];
}
