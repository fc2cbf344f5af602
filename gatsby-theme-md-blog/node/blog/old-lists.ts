import path from "node:path";
import { indexFrontMatter } from "../content/folder-indexes.js";
import type { Entry } from "../content/entry.js";
import type { ListedPost, OldList } from "../dialects/dialect.js";
import { dialectOf } from "../dialects/index.js";
import { ownFeeds } from "../dialects/own-feeds.js";
import { isInside, withSlashes } from "../fs/folders.js";
import { memoized } from "../fs/memoize.js";
import { contentFolders, oldTopOf } from "../options/folders.js";
import type { Settings } from "../options/settings.js";
import { pathKey } from "../urls/paths.js";
import { paginatedPath } from "../urls/theme-paths.js";
import { homePosts, pageCountOf } from "./lists.js";
import type { EditionPlan, FeedRoute, RedirectRoute } from "./plan-types.js";

type OldRoute = FeedRoute | RedirectRoute;

/** Gives the folders with an `_index.md` from `top` down to `folder`, by their paths from `top`. */
type FindIndexed = (top: string, folder: string) => string[];

function indexedFolderFinder(): FindIndexed {
  const known = new Map<string, string[]>();
  const find: FindIndexed = (top, folder) =>
    memoized(known, folder, () => {
      if (folder.length <= top.length) return [];
      const own = indexFrontMatter(folder) ? [withSlashes(path.relative(top, folder))] : [];
      return [...find(top, path.dirname(folder)), ...own];
    });
  return find;
}

function listedPost(entry: Entry, folders: string[], findIndexed?: FindIndexed): ListedPost {
  const { kind, file, date, tags, categories, series, frontmatter } = entry;
  const folder = folders.find((one) => isInside(file, one)) ?? path.dirname(file);
  const terms = { tag: tags, category: categories, series: series ? [series] : [] };
  const indexedFolders = findIndexed?.(folder, path.dirname(file));
  return {
    kind,
    relative: withSlashes(path.relative(folder, file)),
    indexedFolders,
    day: date?.day,
    terms,
    frontMatter: frontmatter,
  };
}

const isPublic = ({ status }: Entry): boolean => status === "public";

function routesOfEdition(plan: EditionPlan, settings: Settings): OldRoute[] {
  const { edition, basePath, paths } = plan;
  const dialect = dialectOf(settings);
  const folders = contentFolders(settings).map((folder) => oldTopOf(folder, settings));
  folders.sort((a, b) => b.length - a.length);
  const listed = plan.posts.filter(isPublic);
  const atHome = homePosts(plan).filter(isPublic);
  const findIndexed = dialect.readsFolderIndexes ? indexedFolderFinder() : undefined;
  const posts = new Map(listed.map((entry) => [entry, listedPost(entry, folders, findIndexed)]));
  const entries = new Map([...posts].map(([entry, post]) => [post, entry]));
  const terms = new Map(plan.terms.map((term) => [`${term.kind} ${term.name.toLowerCase()}`, term]));
  const all = [...posts.values()];
  const own: OldList = { becomes: "home", posts: all, pages: [], feeds: edition ? [] : ownFeeds(settings) };
  const inBlog = (old: string): string => path.posix.join(basePath, path.posix.join("/", old)).normalize("NFC");

  return [own, ...(dialect.lists?.(all, !edition) ?? [])].flatMap((list) => {
    const { becomes } = list;
    const term = typeof becomes === "string" ? undefined : terms.get(`${becomes.kind} ${becomes.name.toLowerCase()}`);
    const first = term?.path ?? paths[typeof becomes === "string" ? becomes : "archive"];
    const pageCount = pageCountOf(term ?? { kind: becomes === "home" ? "home" : "archive", posts: atHome }, settings);
    const redirect = (old: string, index: number): RedirectRoute => {
      const to = paginatedPath(settings, { path: first }, Math.min(index + 1, pageCount));
      return { type: "redirect", path: inBlog(old), to, edition, title: term?.name };
    };
    const feeds = (settings.feeds && settings.siteUrl && list.feeds) || [];
    return [
      ...list.pages.map(redirect),
      ...(list.aliases ?? []).map((alias) => redirect(alias, 0)),
      ...feeds.map(({ path: old, format, idOf }): FeedRoute => ({
        type: "feed",
        path: inBlog(old),
        format,
        edition,
        name: term?.name,
        homePath: first,
        posts: list.posts.flatMap((post) => entries.get(post) ?? []),
        idOf: (url, entry) => idOf?.(url, posts.get(entry) ?? listedPost(entry, folders)) ?? url,
      })),
    ];
  });
}

/** Keeps the URLs of the old site's lists and feeds working. There are none without a `dialect`. */
export function oldListRoutes(editions: EditionPlan[], settings: Settings): OldRoute[] {
  const routes = new Map<string, OldRoute>();
  for (const route of settings.dialect ? editions.flatMap((edition) => routesOfEdition(edition, settings)) : []) {
    const key = pathKey(route.path);
    const canBeFile = !/[<>:"\\|?*\p{Cc}]/u.test(key);
    const leadsToItself = route.type === "redirect" && pathKey(route.to) === key;
    if (canBeFile && !leadsToItself) memoized(routes, `${route.type} ${key}`, () => route);
  }
  return [...routes.values()];
}
