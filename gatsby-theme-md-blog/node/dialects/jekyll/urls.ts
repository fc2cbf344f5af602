import path from "node:path";
import { textAt, textsAt } from "../data.js";
import type { OldConfig, OldPost, OldUrl } from "../dialect.js";
import { withoutExtension } from "../file-names.js";
import { DATED_NAME, typeOf } from "./files.js";

const STYLES = new Map([
  ["none", "/:categories/:title:output_ext"],
  ["date", "/:categories/:year/:month/:day/:title:output_ext"],
  ["ordinal", "/:categories/:year/:y_day/:title:output_ext"],
  ["pretty", "/:categories/:year/:month/:day/:title/"],
  ["weekdate", "/:categories/:year/W:week/:short_day/:title:output_ext"],
]);

// In Luxon's letters.
const DATE_PARTS = Object.entries({
  year: "yyyy",
  short_year: "yy",
  month: "MM",
  i_month: "M",
  short_month: "MMM",
  long_month: "MMMM",
  day: "dd",
  i_day: "d",
  y_day: "ooo",
  w_year: "kkkk",
  week: "WW",
  w_day: "E",
  short_day: "EEE",
  long_day: "EEEE",
  hour: "HH",
  minute: "mm",
  second: "ss",
});

const hyphenate = (text: string, others: RegExp): string => text.replace(others, "-").replace(/^-|-$/g, "");
const prettySlug = (text: string): string => hyphenate(text, /[^\p{M}\p{L}\p{Nd}._~!$&'()+,;=@]+/gu);
export const slugify = (text: string): string => hyphenate(text, /[^\p{M}\p{L}\p{Nd}]+/gu).toLowerCase();

/** Jekyll's `page.slug`, which is not yet fit for a URL. */
export function rawSlug({ relative, frontMatter }: Pick<OldPost, "relative" | "frontMatter">): string {
  const name = withoutExtension(path.posix.basename(relative).replace(DATED_NAME, ""));
  return textAt(frontMatter, "slug") ?? name.replace(/\.+$/, "");
}

function placeholders(post: OldPost, type: string): Map<string, string> {
  const stem = withoutExtension(post.relative);
  const categories = textsAt(post.frontMatter, "categories");
  const joined = (slug: (name: string) => string): string => [...new Set(categories.map(slug))].join("/");
  return new Map([
    ...DATE_PARTS.map(([name, format]) => [name, post.date?.toFormat(format) ?? ""] as const),
    ...Object.entries({
      title: prettySlug(rawSlug(post)),
      slug: slugify(rawSlug(post)),
      name: slugify(path.posix.basename(stem)),
      basename: path.posix.basename(stem),
      path: type === "pages" ? path.posix.dirname(stem) : stem.replace(new RegExp(`^(.*/)?_${type}/`), ""),
      collection: type,
      categories: joined((name) => name.toLowerCase()),
      slugified_categories: joined(slugify),
      output_ext: ".html",
    }),
  ]);
}

function patternFor(type: string, config: OldConfig): string {
  const style = textAt(config, "permalink") ?? "date";
  const ofPosts = STYLES.get(style) ?? style;
  const ending = /(\/|:output_ext)$/.exec(ofPosts)?.[0] ?? "";
  if (type === "pages") return `/:path/:basename${ending || ":output_ext"}`;
  return (
    textAt(config, `collections.${type}.permalink`) ?? (type === "posts" ? ofPosts : `/:collection/:path${ending}`)
  );
}

export function url(post: OldPost, config: OldConfig): OldUrl {
  const type = typeOf(post, config);
  const values = placeholders(post, type);
  const fill = (pattern: string): string =>
    `/${pattern.replace(/:([a-z_]*[a-z])/g, (all, name: string) => values.get(name) ?? all)}`
      .replaceAll("..", "/")
      .replaceAll("./", "")
      .replace(/\/+/g, "/");
  const own = textAt(post.frontMatter, "permalink");
  const isIndex = type === "pages" && values.get("basename") === "index";
  const [title = "", slug = "", categories = ""] = ["title", "slug", "categories"].map((name) => values.get(name));
  return {
    own: own && fill(own),
    configured: config && fill(isIndex ? "/:path/" : patternFor(type, config)),
    parts: { title, name: title, slug, categories, category: categories.split("/")[0] ?? "" },
  };
}
