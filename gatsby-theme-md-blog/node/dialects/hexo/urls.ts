import { createHash } from "node:crypto";
import path from "node:path";
import { dataAt, listAt, switchAt, textAt, textsAt, type Data } from "../data.js";
import type { OldConfig, OldPost, OldUrl } from "../dialect.js";
import { withoutAccents, withoutExtension } from "../file-names.js";

const PART = /:(\w*[^_\W])/g;

// In Luxon's letters.
const DATE_PARTS = Object.entries({
  year: "yyyy",
  month: "MM",
  i_month: "M",
  day: "dd",
  i_day: "d",
  hour: "HH",
  minute: "mm",
  second: "ss",
  timestamp: "X",
});

/** @param letterCase As in Hexo's config: 1 for lower case, 2 for upper. */
export function slugize(text: string, letterCase?: string): string {
  const slug = withoutAccents(text)
    .replace(/[\s!-/:-@[-`{-~]+/g, "-")
    .replace(/^-|-$/g, "");
  return letterCase === "1" ? slug.toLowerCase() : letterCase === "2" ? slug.toUpperCase() : slug;
}

export function termSlug(name: string, map: string, config: OldConfig): string {
  return slugize(
    String(new Map(Object.entries(dataAt(config, map))).get(name) ?? name),
    textAt(config, "filename_case"),
  );
}

/** Each category of a post, with its parents before it. A list is one line of descent, and a list of lists several. */
export function categoryLines(frontMatter: Data): string[][] {
  const items = listAt(frontMatter, frontMatter.categories ? "categories" : "category");
  const lines = (items.some(Array.isArray) ? items : [items]).map((line) => textsAt({ line }, "line"));
  return lines.flatMap((line) => line.map((_, at) => line.slice(0, at + 1)));
}

export function categoryPath(line: string[], config: OldConfig): string {
  return line.map((name) => termSlug(name, "category_map", config)).join("/");
}

/** What `new_post_name` finds in a file's path. */
function partsOfName(relative: string, config: OldConfig): Record<string, string> & { title: string } {
  const stem = withoutExtension(relative).replace(/^(.*\/)?_(posts|drafts)\//, "");
  const names: string[] = [];
  const source = withoutExtension(textAt(config, "new_post_name") ?? ":title.md")
    .replace(/[^\w:/-]/g, "\\$&")
    .replace(PART, (_, name: string) => {
      names.push(name);
      return (
        { year: "(\\d{4})", month: "(\\d\\d)", day: "(\\d\\d)", i_month: "(\\d\\d?)", i_day: "(\\d\\d?)" }[name] ??
        "(.+?)"
      );
    });
  const found = new RegExp(`^${source}$`).exec(stem)?.slice(1) ?? [];
  return { title: slugize(stem), ...Object.fromEntries(found.map((value, at) => [names[at], value])) };
}

export function url(post: OldPost, config: OldConfig): OldUrl {
  const { frontMatter, date } = post;
  const written = textAt(frontMatter, "permalink");
  if (post.kind === "page") {
    const own = written?.replace(/(?<=(^|\/)[^./]+)$/, ".html");
    return { own, configured: config && `${withoutExtension(post.relative)}.html`, parts: {} };
  }
  const inName = partsOfName(post.relative, config);
  const { title } = inName;
  const name = path.posix.basename(title);
  const lastLine = categoryLines(frontMatter).at(-1);
  const category = lastLine ? categoryPath(lastLine, config) : (textAt(config, "default_category") ?? "uncategorized");
  const values = new Map([
    ...Object.entries(inName),
    ...DATE_PARTS.map(([part, format]) => [part, date?.toFormat(format) ?? ""] as const),
    ...Object.entries({ name, slug: title, category, post_title: slugize(post.title, "1") }),
    ["hash", createHash("sha1").update(`${title}${date?.toUnixInteger()}`).digest("hex").slice(0, 12)],
  ]);
  // A plugin wrote `abbrlink` into each post. One written since has none, and goes by its name.
  const valueOf = (part: string): string =>
    values.get(part) ?? textAt(frontMatter, part) ?? textAt(config, `permalink_defaults.${part}`) ?? name;
  const finish = (link: string): string =>
    switchAt(config, "post_asset_folder", false) ? link.replace(/(?<!\/|\.html)$/, "/") : link;
  const pattern = textAt(config, "permalink") ?? ":year/:month/:day/:title/";
  return {
    own: written && finish(written),
    configured: config && finish(pattern.replace(PART, (_, part: string) => valueOf(part))),
    parts: { title, path: title, name, slug: name, category, abbrlink: valueOf("abbrlink") },
  };
}
