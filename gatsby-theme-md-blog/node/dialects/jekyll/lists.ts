import { dataAt, textAt, textsAt, valueAt } from "../data.js";
import type { ListedPost, OldConfig, OldFeed, OldList } from "../dialect.js";
import { groupPosts, pagesOf } from "../lists.js";
import { isChirpy } from "./chirpy.js";
import { rawSlug, slugify } from "./urls.js";

/** Jekyll's `post.id`, for a post's path or URL. */
export function postId(url: string, post: ListedPost): string {
  return url.replace(/(?<!\/)\/[^/]+\/?$/, () => `/${encodeURI(rawSlug(post).toWellFormed())}`);
}

/** As jekyll-feed writes it. Chirpy has a feed of its own, in which a post's id is its URL. */
function feedAt(path: string, config: OldConfig): OldFeed {
  return { path, format: "atom", idOf: isChirpy(config) ? undefined : postId };
}

function frontPage(posts: ListedPost[], config: OldConfig): OldList {
  const pattern = textAt(config, "paginate_path") ?? "/page:num/";
  const later = (page: number): string => pattern.replace(":num", String(page));
  return {
    becomes: "home",
    posts,
    pages: pagesOf("/", posts, Number(textAt(config, "paginate")), later),
    feeds: [feedAt(textAt(config, "feed.path") ?? "/feed.xml", config)],
  };
}

/** The pages of jekyll-archives, and jekyll-feed's feeds of a category or a tag. */
export function lists(posts: ListedPost[], config: OldConfig): OldList[] {
  const archives = dataAt(config, "jekyll-archives");
  const enabled = textsAt(archives, "enabled");
  const patterns = (type: string, switchName: string, fallback: string): string[] =>
    enabled.includes("all") || enabled.includes(switchName) ? [textAt(archives, `permalinks.${type}`) ?? fallback] : [];

  const feedsOf = (kind: string, name: string): string[] => {
    if (kind === "category") return textsAt(config, "feed.categories").includes(name) ? [`/feed/${name}.xml`] : [];
    return valueAt(config, "feed.tags") ? [`${textAt(config, "feed.tags.path") ?? "/feed/by_tag"}/${name}.xml`] : [];
  };
  const terms = (["tag", "category"] as const).flatMap((kind) =>
    groupPosts(posts, (post) => post.terms[kind]).map(([name, posts]) => ({
      becomes: { kind, name },
      posts,
      pages: patterns(kind, kind === "tag" ? "tags" : "categories", `/${kind}/:name/`).map((pattern) =>
        pattern.replace(":name", slugify(name)),
      ),
      feeds: feedsOf(kind, name).map((path) => feedAt(path, config)),
    })),
  );

  const datePatterns = [
    ...patterns("year", "year", "/:year/"),
    ...patterns("month", "month", "/:year/:month/"),
    ...patterns("day", "day", "/:year/:month/:day/"),
  ];
  const byDate = posts.flatMap(({ day }) => {
    const [year, month = "", date = ""] = day?.split("-") ?? [];
    if (!year) return [];
    return datePatterns.map((pattern) => pattern.replace(":year", year).replace(":month", month).replace(":day", date));
  });
  const aliases = [...new Set(byDate), ...(isChirpy(config) ? ["/archives/"] : [])];
  return [frontPage(posts, config), ...terms, { becomes: "archive", posts, pages: [], aliases }];
}
