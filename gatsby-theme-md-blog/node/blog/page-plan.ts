import fs from "node:fs";
import { join } from "node:path";
import type { Content } from "../content/entry.js";
import { editionsOf, type Edition, type InEdition } from "../options/editions.js";
import type { Settings } from "../options/settings.js";
import { pathKey } from "../urls/paths.js";
import { authorPath, routes, type TermKind } from "../urls/routes.js";
import { listPages, postLists } from "./lists.js";
import { oldLists } from "./old-lists.js";

export interface PlannedPage extends InEdition {
  path: string;
  /** A file in src/templates. */
  template: "post" | "page" | "list" | "archive" | "terms" | "author" | "authors" | "search" | "not-found";
  /** The file of the post or plain page that it shows. */
  file?: string;
  kind?: TermKind;
  /** Of a list, past its first page. */
  isLaterPage?: boolean;
}

/** A site may have made pages of its own from its authors' file, and those stay. */
export const yieldsToSite = ({ template }: PlannedPage): boolean => template === "author" || template === "authors";

function fixedPages({ authors }: Content, edition: Edition): PlannedPage[] {
  const { tags, categories, search, notFound } = routes(edition);
  // Gatsby copies only the root's 404 page to the name that hosts look for.
  const notFoundPaths = edition.edition ? [notFound, `${edition.basePath}404.html`] : [notFound];
  const pages: PlannedPage[] = [
    { path: tags, template: "terms", kind: "tag" },
    { path: categories, template: "terms", kind: "category" },
    ...(authors.length ? [{ path: authorPath(edition), template: "authors" } as const] : []),
    ...(edition.search ? [{ path: search, template: "search" } as const] : []),
    ...notFoundPaths.map((path) => ({ path, template: "not-found" }) as const),
  ];
  return pages.map((page) => ({ ...page, edition: edition.edition }));
}

/** Every page that the theme wants. */
export function planPages(content: Content, settings: Settings): PlannedPage[] {
  const aliases = new Set(content.entries.flatMap((entry) => entry.aliases.map(pathKey)));
  const isTaken = ({ path }: PlannedPage): boolean =>
    aliases.has(pathKey(path)) || fs.existsSync(join(settings.staticPath, path, "index.html"));
  const pages: PlannedPage[] = [
    ...listPages(content, settings).map(({ path, kind, edition, page }): PlannedPage => ({
      path,
      template: kind === "archive" || kind === "author" ? kind : "list",
      edition,
      isLaterPage: page > 1,
    })),
    ...editionsOf(settings).flatMap((edition) => fixedPages(content, edition)),
    ...content.entries.map(({ path, kind, file, edition }) => ({ path, template: kind, file, edition })),
  ].filter((page) => !(yieldsToSite(page) && isTaken(page)));
  // An entry that spells out the URL of one of the theme's pages takes its place.
  return [...new Map(pages.map((page) => [pathKey(page.path), page])).values()];
}

/** The paths that the theme answers: its pages, its feeds and its redirects. */
export function ownPaths(pages: PlannedPage[], content: Content, settings: Settings): string[] {
  const feeds = editionsOf(settings)
    .map(routes)
    .flatMap(({ rss, atom, jsonFeed }) => [rss, atom, jsonFeed]);
  const old = oldLists(content, settings);
  return [
    ...old.feeds.map((feed) => feed.path),
    ...old.redirects.map((redirect) => redirect.from),
    ...pages.map((page) => page.path),
    ...content.entries.flatMap((entry) => entry.aliases),
    ...(settings.feeds ? feeds : []),
    ...postLists(content, settings).flatMap(({ feedPath }) => feedPath ?? []),
    "/sitemap.xml",
    "/robots.txt",
  ];
}
