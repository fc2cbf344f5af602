import type { Settings } from "../../options/settings.js";
import { paginatedPath, routes } from "../../urls/routes.js";
import type { Term } from "../entry.js";

// What Gatsby and the theme write at the site's root, whatever `basePath` is.
const AT_ROOT = ["/404.html", "/dev-404-page/", "/page-data/", "/sitemap.xml", "/robots.txt"];

/** The paths that the theme keeps for itself, when its front page lists `postCount` posts. */
export function themePaths(settings: Settings, postCount: number, terms: Term[]): string[] {
  const { search, rss, atom, jsonFeed, ...always } = routes(settings);
  const listPages = (first: string, count: number): string[] =>
    Array.from({ length: Math.ceil(count / settings.postsPerPage) }, (_, index) =>
      paginatedPath(settings, first, index + 1),
    );
  return [
    ...AT_ROOT,
    ...Object.values(always),
    ...(settings.search ? [search] : []),
    ...(settings.feeds ? [rss, atom, jsonFeed] : []),
    ...listPages(always.home, postCount),
    ...terms.flatMap((term) => listPages(term.path, term.posts.length)),
  ];
}
