import type { Entry, Term } from "../content/entry.js";
import type { Edition, InEdition } from "../options/editions.js";
import type { InSection } from "../options/sections.js";
import type { List } from "../schema/results.js";
import type { FixedPaths, TermKind } from "../urls/theme-paths.js";
import type { Collection } from "./collections.js";

/** The shape of the site. Pages, nodes, feeds, the sitemap, the navigation and `check` all read it. */
export interface SitePlan extends RouteTable {
  /** The site's own language first. */
  editions: [EditionPlan, ...EditionPlan[]];
  editionOf(item: InEdition): EditionPlan;
  collectionOf(item: InEdition & InSection): Collection;
}

/** The site in one language: its collections, and what they share. */
export interface EditionPlan extends Edition {
  title: string;
  description: string;
  paths: FixedPaths;
  /** The posts and plain pages that have a page. */
  entries: Entry[];
  /** The listed posts of all its collections, newest first. */
  posts: Entry[];
  terms: Term[];
  /** The main stream, then the sections. */
  collections: [Collection, ...Collection[]];
  lists: PostList[];
}

/** A whole list of posts, in one language. */
export interface PostList extends Pick<List, "kind" | "name" | "path"> {
  posts: Entry[];
  /** For the list of a section, its key in the `sections` option. */
  section?: string;
  intro?: Entry;
  /** The page that has the list's `path`. The list then begins at `page/1/`. */
  takenBy?: Entry;
  authorKey?: string;
  /** Where it has a feed of its own. */
  feedPath?: string;
}

/** One page of a list. */
export type ListPage = PostList &
  Pick<List, "page" | "pageCount" | "postCount" | "previousPath" | "nextPath" | "pageLinks">;

interface Place extends InEdition {
  path: string;
  /** No post or page may have this path. Any other route of the theme's gives way to one that does. */
  isReserved?: boolean;
}

export interface PageRoute extends Place {
  type: "page";
  /** A file in src/templates. */
  template: "post" | "page" | "list" | "archive" | "terms" | "author" | "authors" | "search" | "not-found";
  /** The post or plain page that it shows. */
  entry?: Entry;
  list?: ListPage;
  kind?: TermKind;
  /** Whether search engines are to list it at this address. */
  isIndexed: boolean;
}

export type FeedFormat = "rss" | "atom" | "json";

export interface FeedRoute extends Place {
  type: "feed";
  format: FeedFormat;
  /** Of its section, tag, category or author. */
  name?: string | null;
  /** Where it is one of the three feeds of a collection. */
  collection?: Collection;
  /** Of the list that it follows. */
  homePath: string;
  /** Newest first. */
  posts: Entry[];
  /** For a feed that an old generator began: a post's id as its subscribers know it. */
  idOf?: (url: string, entry: Entry) => string;
}

export interface RedirectRoute extends Place {
  type: "redirect";
  to: string;
  /** The post or page whose alias it is. */
  entry?: Entry;
  /** Of the tag or category to which it leads. */
  title?: string;
}

/** A file or folder that Gatsby or the theme writes. */
interface FileRoute extends Place {
  type: "file";
}

export type Route = PageRoute | FeedRoute | RedirectRoute | FileRoute;

/** Every path that the theme answers. `pages`, `feeds` and `redirects` are the routes of each type. */
export interface RouteTable {
  routes: Route[];
  pages: PageRoute[];
  feeds: FeedRoute[];
  redirects: RedirectRoute[];
}
