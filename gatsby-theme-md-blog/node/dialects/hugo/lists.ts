import type { TermKind } from "../../urls/theme-paths.js";
import { dataAt, textAt, textsAt } from "../data.js";
import type { ListedPost, OldConfig, OldList } from "../dialect.js";
import { bundleName } from "../file-names.js";
import { groupPosts, pagesOf } from "../lists.js";
import { mainPrefix, urlizeName } from "./urls.js";

const KINDS = new Map<string, TermKind>([
  ["tags", "tag"],
  ["categories", "category"],
  ["series", "series"],
]);

function namesIn(post: ListedPost, plural: string): string[] {
  const kind = KINDS.get(plural);
  return kind ? post.terms[kind] : textsAt(post.frontMatter, plural);
}

/** A folder at the top is a section, and one further in only if it has an `_index.md`. */
const sectionsOf = (post: ListedPost): string[] => [
  ...bundleName(post).folders.slice(0, 1),
  ...(post.indexedFolders ?? []),
];

/** The front page, each section and each term has numbered pages and a feed. */
export function lists(all: ListedPost[], isMainLanguage: boolean, config: OldConfig): OldList[] {
  const perPage = Number(textAt(config, "pagination.pagerSize") ?? textAt(config, "paginate") ?? 10);
  const word = textAt(config, "pagination.path") ?? textAt(config, "paginatePath") ?? "page";
  const feedName = textAt(config, "outputFormats.rss.baseName") ?? "index";
  const prefix = isMainLanguage ? mainPrefix(config) : "";
  const list = (kind: string, path: string, posts: ListedPost[], becomes: OldList["becomes"]): OldList => {
    const first = prefix + path;
    const outputs = textsAt(config, `outputs.${kind}`);
    const hasFeed = !outputs.length || outputs.some((format) => /^rss$/i.test(format));
    return {
      becomes,
      posts,
      pages: pagesOf(first, posts, perPage, (page) => `${first}${word}/${page}/`),
      // A redirect to a redirect, for each of a thousand tags, would serve nobody.
      aliases: kind === "term" ? [] : [`${first}${word}/1/`],
      feeds: hasFeed ? [{ path: `${first}${feedName}.xml`, format: "rss" }] : [],
    };
  };

  const sections = groupPosts(all, sectionsOf).map(([folder, posts]) => {
    const names = folder.split("/").map((name) => urlizeName(name, config));
    return list("section", `/${names.join("/")}/`, posts, "home");
  });

  const plurals = Object.values(dataAt(config, "taxonomies")).filter((plural) => typeof plural === "string");
  const taxonomies = plurals.length ? plurals : ["tags", "categories"];
  const terms = taxonomies.flatMap((plural) => {
    const kind = KINDS.get(plural);
    const pattern = textAt(config, `permalinks.term.${plural}`) ?? textAt(config, `permalinks.${plural}`);
    const namesOf = (post: ListedPost): string[] => namesIn(post, plural);
    // `Type hints` and `type-hints` were one term.
    const names = new Map(all.flatMap(namesOf).map((name) => [urlizeName(name, config), name]));
    return groupPosts(all, (post) => namesOf(post).map((name) => urlizeName(name, config))).map(([slug, posts]) => {
      const first = (pattern ?? `/${plural}/:slug`).replace(/:\w+/, () => slug).replace(/\/?$/, "/");
      return list("term", first, posts, kind ? { kind, name: names.get(slug) ?? slug } : "archive");
    });
  });
  const indexes = taxonomies.map((plural): OldList => {
    const posts = all.filter((post) => namesIn(post, plural).length);
    // The theme has an index of tags and of categories, and of no other taxonomy.
    const becomes = plural === "tags" || plural === "categories" ? plural : "archive";
    // The old feed listed the terms, which the theme's feeds cannot. It lists their posts.
    const { feeds } = list("taxonomy", `/${plural}/`, posts, becomes);
    return { becomes, posts, feeds, pages: [`${prefix}/${plural}/`] };
  });
  return [list("home", "/", all, "home"), ...sections, ...terms, ...indexes];
}
