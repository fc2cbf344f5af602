import path from "node:path";
import { dataAt, globSource, isData, listAt, textAt, textsAt, valueAt, withValues, type Data } from "../data.js";
import type { OldConfig, OldFile } from "../dialect.js";
import { bundleName, withoutExtension } from "../file-names.js";

const DATE_KEYS = ["date", "publishdate", "pubdate", "published", "lastmod", "modified"];
const INDEX = /(^|\/)index(\.[\w-]+)?\.\w+$/;

const bundlesOf = new WeakMap<Set<string>, Set<string>>();

/** Other Markdown in a leaf bundle is a resource. A language may be turned off. */
export function skips(relative: string, others: Set<string>, config: OldConfig): boolean {
  const lang = path.posix.extname(withoutExtension(relative)).slice(1);
  if (textsAt(config, "disableLanguages").includes(lang) || valueAt(config, `languages.${lang}.disabled`)) return true;
  const bundles =
    bundlesOf.get(others) ?? new Set([...others].filter((one) => INDEX.test(one)).map(path.posix.dirname));
  bundlesOf.set(others, bundles);
  const folders = relative.split("/").slice(0, INDEX.test(relative) ? -2 : -1);
  return folders.some((_, at) => bundles.has(folders.slice(0, at + 1).join("/")));
}

function isTarget(target: Data, file: OldFile): boolean {
  const { folders, name } = bundleName(file);
  const facts = { path: `/${[...folders, name].join("/")}`, kind: "page", environment: "production" };
  return Object.entries(facts).every(([key, value]) =>
    new RegExp(`^${globSource(textAt(target, key) ?? "**")}$`, "i").test(value),
  );
}

/** The nearest section wins, and within one the first `cascade` that fits. */
function cascaded(file: OldFile, config: OldConfig): Data {
  return [config, ...file.indexes.map(({ frontMatter }) => frontMatter)]
    .flatMap((source) => listAt(source, "cascade").filter(isData).reverse())
    .filter((cascade) => isTarget({ ...dataAt(cascade, "_target"), ...dataAt(cascade, "target") }, file))
    .map((cascade) => ({
      ...dataAt(cascade, "params"),
      ...cascade,
      params: undefined,
      target: undefined,
      _target: undefined,
    }))
    .reduce(withValues, {});
}

/** By the config's order of keys, in which `:filename` also gives the slug. */
function dateAndSlug(data: Data, file: OldFile, config: OldConfig): Data {
  const keys = textsAt(config, "frontmatter.date").flatMap((key) => (key === ":default" ? DATE_KEYS : key));
  const [, day, rest] = /^(\d{4}-\d\d-\d\d)(?:-\d\d-\d\d-\d\d)?[ _-]*(.*)/.exec(bundleName(file).name) ?? [];
  for (const key of keys.length ? keys : DATE_KEYS) {
    if (key === ":filename" && day) return { date: day, slug: textAt(data, "slug") ?? rest };
    const date = textAt(data, key);
    // A bare number, even `2024`, is seconds since 1970.
    if (date && /^\d{1,7}$/.test(date)) return { date: new Date(Number(date) * 1000).toISOString() };
    // Hugo shows a time in the zone in which it is written, UTC too.
    if (date && /\d/.test(date)) return { date: date.replace(/(?<=:\d\d(\.\d+)?) ?(Z|UTC)$/i, "+00:00") };
  }
  return {};
}

export function frontMatter(written: Data, file: OldFile, config: OldConfig): Data {
  const data = withValues(cascaded(file, config), written);
  const [image] = [...textsAt(data, "images"), ...textsAt(data, "params.images")];
  const isUnderscored = path.posix.basename(file.relative).startsWith("_");
  return withValues(data, {
    ...dateAndSlug(data, file, config),
    // The last of the keys that name a cover.
    ...(image && !valueAt(data, "thumbnail") && { thumbnail: image }),
    ...(isUnderscored && valueAt(data, "draft") === undefined && { draft: false }),
  });
}
