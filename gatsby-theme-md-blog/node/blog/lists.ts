import type { Content, Entry, KnownAuthor } from "../content/entry.js";
import { termOf } from "../content/introductions.js";
import { memoized } from "../fs/memoize.js";
import { sectionOf } from "../options/sections.js";
import type { Settings } from "../options/settings.js";
import { pathKey } from "../urls/paths.js";
import { authorPath, listFeedPath, paginatedPath } from "../urls/theme-paths.js";
import type { EditionPlan, ListPage, PostList } from "./plan-types.js";

type Edition = Omit<EditionPlan, "lists">;

/** The archive and a series are never split. */
function pageSizeOf(list: Pick<PostList, "kind" | "posts" | "section">, settings: Settings): number {
  if (list.kind === "archive" || list.kind === "series") return Math.max(1, list.posts.length);
  return sectionOf(list, settings)?.postsPerPage ?? settings.postsPerPage;
}

export function pageCountOf(list: Pick<PostList, "kind" | "posts" | "section">, settings: Settings): number {
  return Math.max(1, Math.ceil(list.posts.length / pageSizeOf(list, settings)));
}

/** The page numbers that a page links to. In a short list, the links to its two neighbours are enough. */
function pagesAround(page: number, pageCount: number): number[] {
  const middle = Math.min(Math.max(page, 3), pageCount - 2);
  return pageCount > 3 ? [...new Set([1, middle - 1, middle, middle + 1, pageCount])] : [];
}

export function paginate(list: PostList, settings: Settings): ListPage[] {
  const [size, pageCount] = [pageSizeOf(list, settings), pageCountOf(list, settings)];
  const pathOf = (page: number): string => paginatedPath(settings, list, page);
  return Array.from({ length: pageCount }, (_, at) => ({
    ...list,
    path: pathOf(at + 1),
    page: at + 1,
    pageCount,
    postCount: list.posts.length,
    previousPath: at > 0 ? pathOf(at) : null,
    nextPath: at + 1 < pageCount ? pathOf(at + 2) : null,
    pageLinks: pagesAround(at + 1, pageCount).map((page) => ({ name: String(page), path: pathOf(page) })),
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

const pinnedFirst = (posts: Entry[]): Entry[] => posts.toSorted((a, b) => (b.pinned ?? 0) - (a.pinned ?? 0));

/** The posts of the home list and the main feeds, newest first. */
export function homePosts({ posts, collections }: Edition): Entry[] {
  const atHome = new Set(collections.filter(({ home }) => home).map(({ section }) => section));
  return posts.filter(({ section }) => atHome.has(section));
}

function collectionLists(edition: Edition, { claims }: Content): PostList[] {
  const shown = new Set(edition.entries.filter(({ introduces }) => !introduces));
  return edition.collections.map(({ section, title, path, posts, intro }) => {
    // Any page may take the URL of a section, but only `index.md` that of the home list.
    const rival = claims.find(
      ({ entry, wanted }) => (section || wanted.isHome) && shown.has(entry) && pathKey(wanted.path) === pathKey(path),
    );
    const list = { path, intro, takenBy: rival?.entry };
    return section
      ? { ...list, kind: "section", name: title, section, posts: pinnedFirst(posts) }
      : { ...list, kind: "home", name: null, posts: pinnedFirst(homePosts(edition)) };
  });
}

/** One language's lists: those of its collections, the archive, and one for each tag, category, series and author. */
export function listsOf(edition: Edition, content: Content, settings: Settings): PostList[] {
  const { paths, posts, terms, entries } = edition;
  const intros = new Map(entries.flatMap((entry) => (entry.introduces ? [[termOf(entry, terms), entry]] : [])));
  const hasFeeds = settings.siteUrl && settings.feeds && settings.feeds.terms;
  const withFeed = (list: PostList): PostList =>
    hasFeeds && list.kind !== "series" ? { ...list, feedPath: listFeedPath(list.path) } : list;
  return [
    ...collectionLists(edition, content),
    { kind: "archive", name: null, path: paths.archive, posts },
    ...terms.map((term) => withFeed({ ...term, intro: intros.get(term) })),
    ...authorLists(edition, content.authors, settings).map(withFeed),
  ];
}

const LATEST = 3;

/** For the first page of the home list: the first posts of each section that is not in that list. */
export function latestOfSections({ kind, page }: ListPage, { lists, collections }: EditionPlan): PostList[] {
  if (kind !== "home" || page > 1) return [];
  return lists
    .filter(({ section, posts }) => posts.length && collections.some((one) => one.section === section && !one.home))
    .map((list) => ({ ...list, posts: list.posts.slice(0, LATEST) }));
}
