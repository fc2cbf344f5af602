// Habits of other generators that the theme honours with any dialect, or none.

/** Jekyll's and Hexo's folders of posts, which are no part of a URL. */
export const isPostsFolder = (name: string): boolean => /^_(posts|drafts)$/i.test(name);

/** Jekyll files a post under each folder above its `_posts`. */
export const categoriesOfFolders = (folders: string[]): string[] =>
  folders.slice(0, Math.max(folders.indexOf("_posts"), 0));

export const UNDERSCORE_RULE = "Jekyll and Hexo skip a file whose name starts with _";

/** Zola and Hugo keep some keys of the front matter in tables. */
export const KEY_TABLES = ["taxonomies.", "extra.", "params."];

/** Jekyll posts begin a path with the site's own address. */
export const withoutSiteAddress = (path: string): string =>
  path.replace(/^(\s*\{\{\s*site\.(base)?url\s*\}\})+\/?/, "/");

/** `truncate` is Docusaurus's. */
export const EXCERPT_COMMENT = /<!--\s*(more|truncate)\s*-->/i;

/** What Jekyll and Hexo leave in a site's folder as they build and deploy it. */
export const WORK_FOLDERS = [".jekyll-cache", ".deploy_git"];
