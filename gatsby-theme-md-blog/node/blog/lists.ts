import type { Content, Entry } from "../content/entry.js";
import type { Settings } from "../options/settings.js";
import type { List } from "../schema/results.js";
import { paginatedPath, routes } from "../urls/routes.js";

/** One page of a list of posts. */
export interface ListPage extends Omit<List, "id" | "url" | "posts"> {
  posts: Entry[];
}

/** The posts that lists show, newest first. */
export function listedPosts(content: Content): Entry[] {
  return content.entries.filter((entry) => entry.kind === "post" && entry.status !== "unlisted");
}

function paginate(list: Pick<ListPage, "kind" | "name" | "path" | "posts">, settings: Settings): ListPage[] {
  const isWhole = list.kind === "archive" || list.kind === "series";
  const size = isWhole ? Math.max(1, list.posts.length) : settings.postsPerPage;
  const pageCount = Math.max(1, Math.ceil(list.posts.length / size));
  const pathOf = (page: number): string => paginatedPath(settings, list.path, page);
  return Array.from({ length: pageCount }, (_, at) => ({
    kind: list.kind,
    name: list.name,
    path: pathOf(at + 1),
    page: at + 1,
    pageCount,
    postCount: list.posts.length,
    previousPath: at > 0 ? pathOf(at) : null,
    nextPath: at + 1 < pageCount ? pathOf(at + 2) : null,
    posts: list.posts.slice(at * size, (at + 1) * size),
  }));
}

/** Every page of the home list, the archive, and each tag, category and series. */
export function listPages(content: Content, settings: Settings): ListPage[] {
  const { home, archive } = routes(settings);
  const posts = listedPosts(content);
  return [
    ...paginate({ kind: "home", name: null, path: home, posts }, settings),
    ...paginate({ kind: "archive", name: null, path: archive, posts }, settings),
    ...content.terms.flatMap((term) => paginate(term, settings)),
  ];
}
