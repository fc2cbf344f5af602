import type { Entry, KnownAuthor } from "../content/entry.js";
import { memoized } from "../fs/memoize.js";
import type { Settings } from "../options/settings.js";
import type { List } from "../schema/results.js";
import { authorPath, listFeedPath, paginatedPath } from "../urls/theme-paths.js";
import type { EditionPlan } from "./site-plan.js";

/** A whole list of posts, in one language. */
export interface PostList extends Pick<List, "kind" | "name" | "path"> {
  posts: Entry[];
  authorKey?: string;
  /** Where it has a feed of its own. */
  feedPath?: string;
}

/** One page of a list. */
export type ListPage = PostList & Pick<List, "page" | "pageCount" | "postCount" | "previousPath" | "nextPath">;

type Edition = Omit<EditionPlan, "lists">;

/** The archive and a series are never split. */
export function pageCountOf({ kind, posts }: Pick<PostList, "kind" | "posts">, { postsPerPage }: Settings): number {
  return kind === "archive" || kind === "series" ? 1 : Math.max(1, Math.ceil(posts.length / postsPerPage));
}

export function paginate(list: PostList, settings: Settings): ListPage[] {
  const pageCount = pageCountOf(list, settings);
  const size = pageCount === 1 ? list.posts.length : settings.postsPerPage;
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

function authorLists(edition: Edition, authors: KnownAuthor[], settings: Settings): PostList[] {
  const byKey = new Map<string, Entry[]>();
  for (const post of edition.posts) for (const key of post.authorKeys ?? []) memoized(byKey, key, () => []).push(post);
  return authors.map(({ key, slug, name }) => ({
    kind: "author",
    name,
    path: authorPath(settings, edition, slug),
    authorKey: key,
    posts: byKey.get(key) ?? [],
  }));
}

/** One language's home list and archive, and a list for each tag, category, series and author. */
export function listsOf(edition: Edition, authors: KnownAuthor[], settings: Settings): PostList[] {
  const { paths, posts, terms } = edition;
  const hasFeeds = settings.siteUrl && settings.feeds && settings.feeds.terms;
  const withFeed = (list: PostList): PostList =>
    hasFeeds && list.kind !== "series" ? { ...list, feedPath: listFeedPath(list.path) } : list;
  return [
    { kind: "home", name: null, path: paths.home, posts: posts.toSorted((a, b) => (b.pinned ?? 0) - (a.pinned ?? 0)) },
    { kind: "archive", name: null, path: paths.archive, posts },
    ...[...terms, ...authorLists(edition, authors, settings)].map(withFeed),
  ];
}
