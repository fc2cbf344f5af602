import type { Data } from "../../dialects/data.js";

/** The old site's files. Paths start at its root, with forward slashes. */
export interface OldFolder {
  /** Absolute. */
  root: string;
  files: string[];
  has: (file: string) => boolean;
  /** Empty for a file that is not there. */
  text: (file: string) => string;
  /** None for a file that has no front matter, and empty if it cannot be read. */
  frontMatter: (file: string) => Data | undefined;
  /** The text below the front matter. */
  body: (file: string) => string;
}

export interface Link {
  label: string;
  url: string;
}

export interface OldMetadata {
  title?: string;
  description?: string;
  /** With the path at which the site is served, if it has one. */
  siteUrl?: string;
  author?: { name: string; bio?: string; url?: string; avatar?: string };
  social?: Link[];
}

/** Where a file goes in the new site: to these paths, or nowhere for a reason that the user should hear. */
export type Placement = string[] | { leftBecause: string };

/** An old site, in the theme's words. */
export interface OldSite {
  /** What it was made with, as its users call it. */
  generator: string;
  siteMetadata: OldMetadata;
  /** The theme's options. They are checked later, one by one. */
  options: Data & { markdown?: Data; navigation?: Link[] };
  /** Gatsby's setting: `ignore` where some URLs end in a slash and some do not. */
  trailingSlash?: string;
  place: (file: string) => Placement;
  /** The new text of a file that cannot be copied as it is. */
  convert?: (file: string) => string | undefined;
  /** The names of the settings that nothing here carries over. */
  unread: string[];
  /** What else the user has to know, in sentences. */
  notes?: string[];
}

/** Gives nothing for a site of another generator. */
export type SiteReader = (folder: OldFolder) => OldSite | undefined;

export const POSTS = "content/posts";
export const PAGES = "content/pages";
export const ASSETS = "content/assets";
export const STATIC = "static";

export const TEMPLATE = { leftBecause: "templates, which only the old generator can fill in" };
export const REPLACED = { leftBecause: "pages that the theme has its own version of" };

/** The rest of a path that lies in `folder`. */
export function below(folder: string, file: string): string | undefined {
  const prefix = folder.replace(/^(\.?\/)+|^\.$|\/+$/g, "");
  if (!prefix) return file;
  return file.startsWith(`${prefix}/`) ? file.slice(prefix.length + 1) : undefined;
}

/** Whether a page has no text, and is there only to make the old theme show one of its lists. */
export function standsForList(file: string, folder: OldFolder): boolean {
  const isNamedSo = /(^|\/)(tags|categories|archives?|search|404)(\/index)?(\.[\w-]+)?\.\w+$/i.test(file);
  return isNamedSo && !folder.body(file).trim();
}
