import { isMarkdownFile } from "../../../fs/file-kinds.js";
import { findCollections, GUESSED_URLS } from "../collections.js";
import { below, PAGES, POSTS, STATIC, type OldFolder, type OldSite, type SiteReader } from "../old-site.js";
import { areMostlyDated } from "../sections.js";

const NESTED_CONFIG = /^[^/.][^/]*\/(_config\.ya?ml|hugo\.(toml|ya?ml)|(gatsby-config|astro\.config)\.[cm]?[jt]s)$/;
const ROOTS = ["content", "data", "src", "pages", "posts", "_posts", "blog", "articles"];
const NAMED_FOR_POSTS = /^((content|src|source|site|data|docs|pages)\/)*(_?posts?|blog|articles|essays|writing)(?=\/)/i;
const SIGN_OF_A_PROJECT = /^(package\.json|makefile|mkdocs\.yml|index\.html|[^/.]*\.?conf(ig)?\.\w+)$/i;
const NOT_FOR_READERS = /(^|\/)(drafts?|private)\/|^(changelog|licen[sc]e|contributing|code_of_conduct|todo)\.\w+$/i;

/** The source of a site that is made with some other JavaScript framework. */
export const readProject: SiteReader = (folder) => {
  if (
    !folder.has("package.json") ||
    !/"(next|nuxt|@sveltejs\/kit|@remix-run\/\w+)"\s*:/.test(folder.text("package.json"))
  ) {
    return undefined;
  }
  const published = folder.files.some((file) => below(STATIC, file)) ? STATIC : "public";
  const {
    posts: [home = ""],
    options,
    place,
    namePattern,
  } = findCollections(folder, ROOTS, published);
  return {
    generator: "a JavaScript site",
    siteMetadata: {},
    options: { ...options, permalink: `/${/[a-z]*$/.exec(home)?.[0]}/${namePattern}`.replace("//", "/") },
    place,
    unread: [],
    notes: [GUESSED_URLS],
  };
};

/** The folders whose Markdown is plainly the blog, by the surest sign that any has. "" is the whole folder. */
function blogFolders(markdown: string[], folder: OldFolder): string[] {
  const within = (home: string): string[] => markdown.filter((file) => below(home, file));
  if (within(POSTS).length) return [POSTS, PAGES];
  const named = [...new Set(markdown.flatMap((file) => NAMED_FOR_POSTS.exec(file)?.[0] ?? []))];
  if (named.length) return named.includes("posts") ? [...named, "pages"] : named;
  if (within("content").length) return ["content"];
  if (!folder.files.some((file) => SIGN_OF_A_PROJECT.test(file))) return [""];
  const tops = new Set(markdown.flatMap((file) => /^[^/]+(?=\/)/.exec(file)?.[0] ?? []));
  const dated = [...tops].filter((top) => areMostlyDated(within(top), folder));
  // Of two dated folders, either may be a diary.
  return dated.length === 1 ? dated : [];
}

/** Markdown with no generator that is known. A file beside it is published only if a post uses it. */
export const readPlainFolder: SiteReader = (folder) => {
  const markdown = folder.files.filter((file) => isMarkdownFile(file) && !/(^|\/)(\.|readme\.)/i.test(file));
  if (!markdown.length) return undefined;
  const nested = folder.files.find((file) => NESTED_CONFIG.test(file));
  if (nested) throw new Error(`the site seems to be one folder down, beside ${nested}. Give that folder to --from.`);
  const homes = blogFolders(markdown, folder);
  const isLikeOurs = homes.includes(POSTS);
  const isLaidOut = homes.includes("pages") && markdown.some((file) => below("pages", file));
  const isOfBlog = (file: string): boolean =>
    [...homes, "_drafts"].some((home) => below(home, file)) && !NOT_FOR_READERS.test(file);
  const place: OldSite["place"] = (file) => {
    if (below(STATIC, file) && !isMarkdownFile(file)) return [file];
    if (["public", "_site", "dist"].some((output) => below(output, file) && folder.has(`${output}/index.html`)))
      return [];
    if (isMarkdownFile(file) && !isOfBlog(file)) return { leftBecause: "Markdown that may not be meant for the blog" };
    if (isLikeOurs && below("content", file)) return [file];
    const isSorted = isLaidOut && (/^(posts|pages)\//.test(file) || !isMarkdownFile(file));
    return [isSorted ? `content/${/^(posts|pages|assets)\//.test(file) ? "" : "assets/"}${file}` : `${POSTS}/${file}`];
  };
  return { generator: "a folder of Markdown", siteMetadata: {}, options: {}, place, unread: [] };
};
