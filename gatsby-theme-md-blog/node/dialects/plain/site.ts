import { isMarkdownFile } from "../../fs/file-kinds.js";
import { findCollections, GUESSED_URLS } from "../site/collections.js";
import { below, POSTS, STATIC, type OldSite, type SiteReader } from "../site/old-site.js";

const NESTED_CONFIG = /^[^/.][^/]*\/(_config\.ya?ml|hugo\.(toml|ya?ml)|(gatsby-config|astro\.config)\.[cm]?[jt]s)$/;
const ROOTS = ["content", "data", "src", "pages", "posts", "_posts", "blog", "articles"];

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

/** Markdown with no generator. A file beside it is published only if a post uses it. */
export const readPlainFolder: SiteReader = (folder) => {
  if (!folder.files.some((file) => isMarkdownFile(file) && !/(^|\/)(\.|readme\.)/i.test(file))) return undefined;
  const nested = folder.files.find((file) => NESTED_CONFIG.test(file));
  if (nested) throw new Error(`the site seems to be one folder down, beside ${nested}. Give that folder to --from.`);
  const has = (home: string): boolean => folder.files.some((file) => isMarkdownFile(file) && below(home, file));
  const [isLikeOurs, isLaidOut] = [has(POSTS), has("posts") && has("pages")];
  const place: OldSite["place"] = (file) => {
    if (below(STATIC, file) && !isMarkdownFile(file)) return [file];
    if (isLikeOurs && below("content", file)) return [file];
    if (["public", "_site", "dist"].some((output) => below(output, file) && folder.has(`${output}/index.html`)))
      return [];
    const isSorted = isLaidOut && (/^(posts|pages)\//.test(file) || !isMarkdownFile(file));
    return [isSorted ? `content/${/^(posts|pages|assets)\//.test(file) ? "" : "assets/"}${file}` : `${POSTS}/${file}`];
  };
  return { generator: "a folder of Markdown", siteMetadata: {}, options: {}, place, unread: [] };
};
