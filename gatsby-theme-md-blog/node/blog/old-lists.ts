import path from "node:path";
import { sectionFrontMatter } from "../content/draft-sections.js";
import type { Content, Entry } from "../content/entry.js";
import type { ListedPost, OldFeed, OldList } from "../dialects/dialect.js";
import { dialectOf } from "../dialects/index.js";
import { ownFeeds } from "../dialects/own-feeds.js";
import { isInside, withSlashes } from "../fs/folders.js";
import { memoized } from "../fs/memoize.js";
import { belongsTo, contentFolders, editionsOf, type Edition, type InEdition } from "../options/editions.js";
import type { Settings } from "../options/settings.js";
import { pathKey } from "../urls/paths.js";
import { paginatedPath, routes } from "../urls/routes.js";

/** A feed that the old site had, which is written again at its old path. */
export interface KeptFeed extends InEdition, Pick<OldFeed, "format"> {
  path: string;
  /** Of its tag or category. */
  name?: string;
  homePath: string;
  posts: Entry[];
  idOf: (url: string, entry: Entry) => string;
}

export interface OldLists {
  feeds: KeptFeed[];
  /** From the path of a page of an old list, to that of the theme's. A page of the site may stand in its way. */
  redirects: { from: string; to: string; title?: string; lang: string }[];
}

/** Gives the folders with an `_index.md` from `top` down to `folder`, by their paths from `top`. */
type FindSections = (top: string, folder: string) => string[];

function sectionFinder(): FindSections {
  const known = new Map<string, string[]>();
  const find: FindSections = (top, folder) =>
    memoized(known, folder, () => {
      if (folder.length <= top.length) return [];
      const own = sectionFrontMatter(folder) ? [withSlashes(path.relative(top, folder))] : [];
      return [...find(top, path.dirname(folder)), ...own];
    });
  return find;
}

function listedPost(entry: Entry, folders: string[], findSections?: FindSections): ListedPost {
  const { kind, file, date, tags, categories, series, frontmatter } = entry;
  const folder = folders.find((one) => isInside(file, one)) ?? path.dirname(file);
  const terms = { tag: tags, category: categories, series: series ? [series] : [] };
  const sections = findSections?.(folder, path.dirname(file));
  return {
    kind,
    relative: withSlashes(path.relative(folder, file)),
    sections,
    day: date?.day,
    terms,
    frontMatter: frontmatter,
  };
}

function listsOfEdition(content: Content, edition: Edition): OldLists {
  const folders = contentFolders(edition).map(({ folder }) => folder);
  folders.sort((a, b) => b.length - a.length);
  const listed = content.entries.filter(({ kind, status }) => kind === "post" && status === "public");
  const findSections = dialectOf(edition).hasSections ? sectionFinder() : undefined;
  const posts = new Map(
    listed.filter(belongsTo(edition)).map((entry) => [entry, listedPost(entry, folders, findSections)]),
  );
  const entries = new Map([...posts].map(([entry, post]) => [post, entry]));
  const terms = new Map(
    content.terms.filter(belongsTo(edition)).map((term) => [`${term.kind} ${term.name.toLowerCase()}`, term]),
  );
  const all = [...posts.values()];
  const own: OldList = { becomes: "home", posts: all, pages: [], feeds: edition.edition ? [] : ownFeeds(edition) };
  const inBlog = (old: string): string => path.posix.join(edition.basePath, path.posix.join("/", old)).normalize("NFC");

  const result: OldLists = { feeds: [], redirects: [] };
  for (const list of [own, ...(dialectOf(edition).lists?.(all, !edition.edition) ?? [])]) {
    const { becomes } = list;
    const term = typeof becomes === "string" ? undefined : terms.get(`${becomes.kind} ${becomes.name.toLowerCase()}`);
    const first = term?.path ?? routes(edition)[typeof becomes === "string" ? becomes : "archive"];
    const paged = becomes === "home" ? all : term?.kind === "series" ? undefined : term?.posts;
    const pageCount = Math.max(Math.ceil((paged?.length ?? 0) / edition.postsPerPage), 1);
    const redirect = (old: string, index: number): void => {
      const to = paginatedPath(edition, first, Math.min(index + 1, pageCount));
      result.redirects.push({ from: inBlog(old), to, title: term?.name, lang: edition.locale });
    };
    list.pages.forEach(redirect);
    for (const alias of list.aliases ?? []) redirect(alias, 0);
    for (const { path: old, format, idOf } of edition.feeds && edition.siteUrl ? (list.feeds ?? []) : []) {
      result.feeds.push({
        path: inBlog(old),
        format,
        edition: edition.edition,
        name: term?.name,
        homePath: first,
        posts: list.posts.flatMap((post) => entries.get(post) ?? []),
        idOf: (url, entry) => idOf?.(url, posts.get(entry) ?? listedPost(entry, folders)) ?? url,
      });
    }
  }
  return result;
}

/** The first for each path that can be a file's on every system. */
function usable<Item>(items: Item[], pathOf: (item: Item) => string): Item[] {
  const seen = new Set<string>();
  return items.filter((item) => {
    const key = pathKey(pathOf(item));
    return !/[<>:"\\|?*\p{Cc}]/u.test(key) && !seen.has(key) && seen.add(key);
  });
}

/** What keeps the URLs of the old site's lists and feeds working. Nothing with no `dialect`. */
export function oldLists(content: Content, settings: Settings): OldLists {
  const all = settings.dialect ? editionsOf(settings).map((edition) => listsOfEdition(content, edition)) : [];
  const redirects = all.flatMap((lists) => lists.redirects).filter(({ from, to }) => pathKey(from) !== pathKey(to));
  return {
    feeds: usable(
      all.flatMap((lists) => lists.feeds),
      (feed) => feed.path,
    ),
    redirects: usable(redirects, (redirect) => redirect.from),
  };
}
