import { switchAt, textAt, textsAt } from "../data.js";
import type { ListedPost, OldConfig, OldFeed, OldList } from "../dialect.js";
import { groupPosts, pagesOf } from "../lists.js";
import { categoryLines, categoryPath, termSlug } from "./urls.js";

/** Those of hexo-generator-feed. */
function feeds(config: OldConfig): OldFeed[] {
  const types = textsAt(config, "feed.type");
  const hasEnding = switchAt(config, "pretty_urls.trailing_html", true);
  return (types.length ? types : ["atom"]).map((type, at) => ({
    path: (textsAt(config, "feed.path")[at] ?? type).replace(/(?<!\.\w+)$/, ".xml"),
    format: type === "rss2" ? "rss" : "atom",
    idOf: hasEnding ? undefined : (url) => url.replace(/\.html$/, ""),
  }));
}

export function lists(all: ListedPost[], config: OldConfig): OldList[] {
  const folder = (name: string, fallback: string): string => textAt(config, `${name}_dir`) ?? fallback;
  const list = (generator: string, first: string, posts: ListedPost[], becomes: OldList["becomes"]): OldList => {
    const perPage = Number(textAt(config, `${generator}_generator.per_page`) ?? textAt(config, "per_page") ?? 10);
    const later = (page: number): string => `${first}/${folder("pagination", "page")}/${page}/`;
    return { becomes, posts, pages: pagesOf(`${first}/`, posts, perPage, later) };
  };
  const periodsOf = ({ day = "" }: ListedPost): string[] => ["", day.slice(0, 4), day.slice(0, 7).replace("-", "/")];
  // As typed, since `Vue` and `vue` were two tags.
  const tagsOf = ({ frontMatter }: ListedPost): string[] => textsAt(frontMatter, frontMatter.tags ? "tags" : "tag");
  const linesOf = ({ frontMatter }: ListedPost): string[] => categoryLines(frontMatter).map((line) => line.join("\n"));
  return [
    { ...list("index", textAt(config, "index_generator.path") ?? "", all, "home"), feeds: feeds(config) },
    ...groupPosts(all, periodsOf).map(([period, posts]) =>
      list("archive", `${folder("archive", "archives")}/${period}`, posts, "archive"),
    ),
    ...groupPosts(all, tagsOf).map(([name, posts]) =>
      list("tag", `${folder("tag", "tags")}/${termSlug(name, "tag_map", config)}`, posts, { kind: "tag", name }),
    ),
    ...groupPosts(all, linesOf).map(([key, posts]) => {
      const line = key.split("\n");
      const first = `${folder("category", "categories")}/${categoryPath(line, config)}`;
      return list("category", first, posts, { kind: "category", name: line.at(-1) ?? "" });
    }),
  ];
}
