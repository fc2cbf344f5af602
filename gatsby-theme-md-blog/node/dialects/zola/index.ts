import unidecode from "unidecode";
import { listAt, switchAt, textAt, textsAt } from "../data.js";
import type { Dialect, ListedPost, OldConfig, OldFeed, OldList, OldPost, OldUrl } from "../dialect.js";
import { bundleName } from "../file-names.js";
import { groupPosts, pagesOf } from "../lists.js";
import { editText } from "../tags/edits.js";
import { callTag } from "../tags/named-tags.js";
import { zola } from "./tags.js";

const DATE_PREFIX = /^\d{4}-\d\d-\d\d(T[\d:.]+(Z|[-+]\d\d:\d\d))?\s*[_-]\s*(?=.)/;

/** @param what The key in the config's `slugify`. */
function slugify(text: string, what: "paths" | "taxonomies" | "anchors", config: OldConfig): string {
  const strategy = textAt(config, `slugify.${what}`) ?? "on";
  if (strategy === "on")
    return (
      unidecode(text)
        .toLowerCase()
        .match(/[a-z\d]+/g) ?? []
    ).join("-");
  if (what === "anchors") return text.replaceAll(" ", "_");
  return strategy === "safe" ? text.replace(/[<>:"/\\|?*#]|[ .]+$/g, "") : text;
}

function url(post: OldPost, config: OldConfig): OldUrl {
  const { folders, name } = bundleName(post);
  const undated = switchAt(config, "slugify.paths_keep_dates", false) ? name : name.replace(DATE_PREFIX, "");
  const slug = slugify(textAt(post.frontMatter, "slug") ?? undated, "paths", config);
  const path = [...folders, slug].join("/");
  return {
    own: textAt(post.frontMatter, "path")?.replace(/\/?$/, "/"),
    configured: config && `${path}/`,
    parts: { slug, title: slug, name: slug, path },
  };
}

/** A section says in its own file how long its pages are. Five is the usual least, so it covers the old pages. */
function lists(all: ListedPost[], config: OldConfig): OldList[] {
  const names = [...textsAt(config, "feed_filenames"), ...textsAt(config, "feed_filename")];
  const feedsIn = (folder: string): OldFeed[] =>
    (names.length ? names : ["atom.xml"]).map((name) => ({
      path: folder + name,
      format: /rss/.test(name) ? "rss" : "atom",
    }));
  const pages = (first: string, posts: ListedPost[], perPage: number): string[] =>
    pagesOf(first, posts, perPage, (page) => `${first}page/${page}/`);

  const sections = groupPosts(all, (post) => [bundleName(post).folders.join("/")]).map(([folder, posts]): OldList => {
    const first = folder ? `/${folder}/` : "/";
    return { becomes: "home", posts, pages: pages(first, posts, 5), feeds: folder ? feedsIn(first) : [] };
  });
  const terms = listAt(config, "taxonomies").flatMap((taxonomy) => {
    const plural = textAt(taxonomy, "name") ?? "";
    const kind = ({ tags: "tag", categories: "category", series: "series" } as const)[plural];
    return groupPosts(all, (post) => textsAt(post.frontMatter, `taxonomies.${plural}`)).map(
      ([name, posts]): OldList => {
        const first = `/${[plural, name].map((part) => slugify(part, "taxonomies", config)).join("/")}/`;
        return {
          becomes: kind ? { kind, name } : "archive",
          posts,
          pages: pages(first, posts, Number(textAt(taxonomy, "paginate_by"))),
          feeds: switchAt(taxonomy, "feed", false) ? feedsIn(first) : [],
        };
      },
    );
  });
  return [{ becomes: "home", posts: all, pages: [], feeds: feedsIn("/") }, ...sections, ...terms];
}

export function zolaDialect(config: OldConfig): Dialect {
  return {
    url: (post) => url(post, config),
    tags: [callTag([zola])],
    // `{{/* name() */}}` is how a post shows a shortcode, in code too.
    rewrite: (body, { translateTags }) =>
      editText(translateTags(body), /\{([{%])\/\*([^]*?)\*\/([}%])\}/g, (match) => `{${match.slice(1).join("")}}`),
    smartPunctuation: switchAt(config, "markdown.smart_punctuation", false),
    bareLinks: false,
    definitionLists: switchAt(config, "markdown.definition_list", false),
    titlesAreTooltips: true,
    headingId: (text) => slugify(text, "anchors", config),
    lists: (posts) => lists(posts, config),
  };
}
