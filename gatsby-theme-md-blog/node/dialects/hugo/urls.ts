import path from "node:path";
import { dataAt, globSource, listAt, switchAt, textAt, valueAt } from "../data.js";
import type { OldConfig, OldPost, OldUrl } from "../dialect.js";
import { bundleName, withoutAccents } from "../file-names.js";

// Hugo's names, and the pieces of Go's reference time, in Luxon's letters.
const DATE_PARTS = Object.entries({
  year: "yyyy",
  month: "MM",
  monthname: "MMMM",
  day: "dd",
  weekdayname: "EEEE",
  yearday: "o",
  2006: "yyyy",
  "06": "yy",
  "01": "MM",
  1: "M",
  Jan: "MMM",
  January: "MMMM",
  "02": "dd",
  2: "d",
  Mon: "EEE",
  Monday: "EEEE",
  15: "HH",
  "04": "mm",
  "05": "ss",
});

/** Drops the signs that Hugo allows in no path. Spaces become a hyphen, unless one is there. */
export function urlize(text: string, config: OldConfig): string {
  const kept = (switchAt(config, "removePathAccents", false) ? withoutAccents(text) : text)
    .replace(/%(?![\da-f]{2})|[^\p{L}\p{Nd}\p{M}\s./\\_#+~@%-]/giu, "")
    .trim()
    .replace(/(?<=-)\s+|\s+(?=-)/g, "")
    .replace(/\s+/g, "-");
  return switchAt(config, "disablePathToLower", false) ? kept : kept.toLowerCase();
}

/** In the name of a file or a term, each space is a hyphen. */
export const urlizeName = (name: string, config: OldConfig): string => urlize(name.replaceAll(" ", "-"), config);

const mainLanguage = (config: OldConfig): string => textAt(config, "defaultContentLanguage")?.toLowerCase() ?? "en";

/** The theme gives the main language no prefix, but Hugo may have. */
export const mainPrefix = (config: OldConfig): string =>
  switchAt(config, "defaultContentLanguageInSubdir", false) ? `/${mainLanguage(config)}` : "";

/** `[1:]`, `[:last]`, `[0]`. */
function slice(items: string[], range: string): string[] {
  const [from = "", to] = range.slice(1, -1).split(":");
  const at = (word: string): number => (word === "last" ? items.length - 1 : Number(word));
  if (to === undefined) return range ? items.slice(at(from), at(from) + 1) : items;
  return items.slice(at(from), to ? at(to) : undefined);
}

function patternFor(post: OldPost, section: string, logicalPath: string, config: OldConfig): string | undefined {
  const permalinks = valueAt(config, `languages.${post.lang}.permalinks`) ?? valueAt(config, "permalinks");
  if (!Array.isArray(permalinks))
    return textAt({ ...Object(permalinks), ...dataAt(permalinks, "page") }, section || "/");
  const fits = (rule: unknown, key: string, value: string): boolean =>
    new RegExp(`^${globSource(textAt(rule, `target.${key}`) ?? "**")}$`, "i").test(value);
  const rules = listAt({ permalinks }, "permalinks");
  return textAt(
    rules.find((rule) => fits(rule, "kind", "page") && fits(rule, "path", logicalPath)),
    "pattern",
  );
}

export function url(post: OldPost, config: OldConfig): OldUrl {
  const { frontMatter, date } = post;
  const { folders, name: baseName } = bundleName(post);
  const sections = folders.slice(0, Math.max(post.indexes.at(-1)?.folder.split("/").length ?? 1, 1));
  const ownSlug = urlize(textAt(frontMatter, "slug") ?? "", config);
  const name = urlizeName(baseName, config);
  const title = urlize(textAt(frontMatter, "title") ?? "", config);
  const section = urlizeName(folders[0] ?? "", config);
  const values = new Map([
    ...DATE_PARTS.map(([part, format]) => [part, urlize(date?.toFormat(format) ?? "", config)] as const),
    ...Object.entries({
      weekday: date ? String(date.weekday % 7) : "",
      section,
      sectionslug: section,
      title,
      slug: ownSlug || title,
      filename: name,
      contentbasename: name,
      slugorfilename: ownSlug || name,
      slugorcontentbasename: ownSlug || name,
    }),
  ]);
  const fill = (pattern: string): string =>
    pattern.replace(/:(?:section(?:slug)?s(\[[^\]]*\]|\b)|([a-z\d]+))/gi, (all, range?: string, part = "") =>
      range === undefined ? (values.get(part) ?? all) : urlizeName(slice(sections, range).join("/"), config),
    );

  const inFolders = [...folders.map((folder) => urlizeName(folder, config)), ownSlug || name].join("/");
  const pattern = patternFor(post, folders[0] ?? "", `/${[...folders, baseName].join("/")}`, config);
  const bare = path.posix.join("/", pattern ? urlize(fill(pattern), config) : inFolders).replace(/\/$/, "");
  const isUgly = switchAt(config, "uglyURLs", false) || switchAt(config, `uglyURLs.${section}`, false);
  const parts = { title, slug: ownSlug || title, name: ownSlug || name, path: inFolders };

  const written = textAt(frontMatter, "url");
  const own = written && fill(written).replace(/(?<=(^|\/)[^./]+)$/, "/");
  const ending = /\.html$/.test(pattern ?? "") ? "" : isUgly ? ".html" : "/";
  const isMain = !post.lang || post.lang.toLowerCase() === mainLanguage(config);
  return { own, configured: config && (isMain ? mainPrefix(config) : "") + bare + ending, parts };
}

/** One with no leading slash lies beside the page. */
export function alias(written: string, pagePath: string): string {
  if (/^\w+:\/\//.test(written)) return written;
  const rooted = written.startsWith("/") ? written : path.posix.join(path.posix.dirname(pagePath), written);
  return rooted.replace(/(?<!\/|\.html)$/, "/");
}
