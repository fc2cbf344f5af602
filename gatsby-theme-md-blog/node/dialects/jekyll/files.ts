import path from "node:path";
import { dataAt, globSource, isData, listAt, textAt, textsAt, withValues, type Data } from "../data.js";
import type { Dialect, OldConfig, OldFile } from "../dialect.js";
import { mediaUrl } from "./chirpy.js";

export const DATED_NAME = /^\d{2,4}-\d\d?-\d\d?-(?=.*\.)/;
// What YAML takes for a time, and so in UTC. Any other date with no zone is in the site's.
const YAML_TIME = /^date:[ \t]*\d{4}-\d\d?-\d\d?(T|[ \t]+)\d\d?:\d\d:\d\d(\.\d*)?[ \t]*(#.*)?$/m;

/** Where a file lay in the old site. A folder of posts stands for `_posts`, unless it holds one. */
export function oldPath({ kind, relative }: Pick<OldFile, "kind" | "relative">): string {
  return kind === "page" || /(^|\/)_(posts|drafts)\//.test(relative) ? relative : `_posts/${relative}`;
}

/** `posts`, `pages`, or the name of a collection. `_pages` is a plain folder unless the config makes it one. */
export function typeOf(file: OldFile, config: OldConfig): string {
  if (file.kind === "post") return "posts";
  const [, name = ""] = /^_([^/]+)\//.exec(file.relative) ?? [];
  return [...Object.keys(dataAt(config, "collections")), ...textsAt(config, "collections")].includes(name)
    ? name
    : "pages";
}

export const holdsBack: Dialect["holdsBack"] = (file) =>
  /(^|\/)_posts\//.test(oldPath(file)) && !DATED_NAME.test(path.posix.basename(file.relative))
    ? {
        message: "Jekyll skips a post whose name does not start with a date, so it is not published",
        fix: "Name it like 2019-09-21-my-post.md, or move it to _drafts.",
      }
    : undefined;

/** A longer path wins, then a scope with a type, then the later one. */
function defaultsFor(file: OldFile, config: OldConfig): Data {
  const sets = listAt(config, "defaults").map((set) => ({
    folder: (textAt(set, "scope.path") ?? "").replace(/^\//, ""),
    type: textAt(set, "scope.type")?.replace(/^(post|page)$/, "$1s"),
    values: dataAt(set, "values"),
  }));
  return sets
    .filter(({ type }) => !type || type === typeOf(file, config))
    .filter(({ folder }) => new RegExp(`^${globSource(folder)}`).test(oldPath(file)))
    .sort((a, b) => a.folder.length - b.folder.length || Number(Boolean(a.type)) - Number(Boolean(b.type)))
    .reduce((all, { values }) => ({ ...all, ...values }), {});
}

const wordsAt = (data: Data, key: string): string[] =>
  typeof data[key] === "string" ? (data[key].match(/\S+/g) ?? []) : textsAt(data, key);

export function frontMatter(written: Data, file: OldFile, source: string, config: OldConfig): Data {
  const defaults = defaultsFor(file, config);
  const data = { ...defaults, ...written };
  const folders = oldPath(file).split("/");
  const categories = [
    ...folders.slice(0, file.kind === "post" ? folders.findIndex((name) => /^_(posts|drafts)$/.test(name)) : 0),
    ...wordsAt(defaults, "categories"),
    ...wordsAt(written, "categories"),
    ...textsAt(data, "category"),
  ];
  const { image } = data;
  const cover = textAt(data, "image.path") ?? textAt(data, "image");
  const coverUrl = cover && mediaUrl(cover, data, config);
  return withValues(data, {
    categories: categories.length ? [...new Set(categories)] : undefined,
    ...(typeof data.tags === "string" && { tags: wordsAt(data, "tags") }),
    ...(typeof data.tag === "string" && { tags: [data.tag] }),
    ...(YAML_TIME.test(source) && { date: `${String(data.date)} UTC` }),
    ...(coverUrl !== cover && { image: isData(image) ? { ...image, path: coverUrl } : coverUrl }),
  });
}
