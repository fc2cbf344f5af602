import type { Content, Entry } from "../content/entry.js";
import { memoized } from "../fs/memoize.js";
import { belongsTo, editionsOf, type Edition, type InEdition } from "../options/editions.js";
import type { Settings } from "../options/settings.js";
import type { List } from "../schema/results.js";
import { authorPath, listFeedPath, paginatedPath, routes } from "../urls/routes.js";

/** A whole list of posts, in one language. */
export interface PostList extends Pick<List, "kind" | "name" | "path">, InEdition {
  posts: Entry[];
  authorKey?: string;
  /** Where it has a feed of its own. */
  feedPath?: string;
}

/** One page of it. */
export type ListPage = PostList & Pick<List, "page" | "pageCount" | "postCount" | "previousPath" | "nextPath">;

/** The posts that lists show, newest first. */
export function listedPosts(content: Content): Entry[] {
  return content.entries.filter((entry) => entry.kind === "post" && entry.status !== "unlisted");
}

function paginate(list: PostList, settings: Settings): ListPage[] {
  const isWhole = list.kind === "archive" || list.kind === "series";
  const size = isWhole ? Math.max(1, list.posts.length) : settings.postsPerPage;
  const pageCount = Math.max(1, Math.ceil(list.posts.length / size));
  const pathOf = (page: number): string => paginatedPath(settings, list.path, page);
  return Array.from({ length: pageCount }, (_, at) => ({
    ...list,
    path: pathOf(at + 1),
    page: at + 1,
    pageCount,
    postCount: list.posts.length,
    previousPath: at > 0 ? pathOf(at) : null,
    nextPath: at + 1 < pageCount ? pathOf(at + 2) : null,
    posts: list.posts.slice(at * size, (at + 1) * size),
  }));
}

function authorLists({ authors }: Content, posts: Entry[], edition: Edition): PostList[] {
  const byKey = new Map<string, Entry[]>();
  for (const post of posts) for (const key of post.authorKeys ?? []) memoized(byKey, key, () => []).push(post);
  return authors.map(({ key, slug, name }) => ({
    kind: "author",
    name,
    path: authorPath(edition, slug),
    authorKey: key,
    posts: byKey.get(key) ?? [],
  }));
}

/** In each language: the home list, the archive, and each tag, category, series and author. */
export function postLists(content: Content, settings: Settings): PostList[] {
  const listed = listedPosts(content);
  const hasFeeds = settings.siteUrl && settings.feeds && settings.feeds.terms;
  return editionsOf(settings).flatMap((edition) => {
    const { home, archive } = routes(edition);
    const posts = listed.filter(belongsTo(edition));
    const lists: PostList[] = [
      { kind: "home", name: null, path: home, posts: posts.toSorted((a, b) => (b.pinned ?? 0) - (a.pinned ?? 0)) },
      { kind: "archive", name: null, path: archive, posts },
      ...content.terms.filter(belongsTo(edition)),
      ...authorLists(content, posts, edition),
    ];
    return lists.map((list) => ({
      ...list,
      edition: edition.edition,
      feedPath: hasFeeds && ["tag", "category", "author"].includes(list.kind) ? listFeedPath(list.path) : undefined,
    }));
  });
}

export function listPages(content: Content, settings: Settings): ListPage[] {
  return postLists(content, settings).flatMap((list) => paginate(list, settings));
}
