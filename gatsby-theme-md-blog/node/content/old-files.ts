import path from "node:path";
import type { Dialect, FolderIndex, OldFile } from "../dialects/dialect.js";
import { isInside, withSlashes } from "../fs/folders.js";
import { memoized } from "../fs/memoize.js";
import { oldTopOf } from "../options/folders.js";
import type { Settings } from "../options/settings.js";
import type { Json } from "../schema/results.js";
import { indexFrontMatter } from "./folder-indexes.js";
import type { FrontMatter } from "./front-matter/parsed.js";
import type { Source } from "./source.js";

// Files as a dialect sees them.

const pathOf = (source: Source, settings: Settings): string =>
  withSlashes(path.relative(oldTopOf(source, settings), source.file)).normalize("NFC");

export function oldFileOf(source: Source, settings: Settings): OldFile {
  return { kind: source.kind, relative: pathOf(source, settings), indexes: source.indexes ?? [] };
}

/** The files that the dialect reads, each with the `_index.md` files above it if it asks, so that the cache sees them change. */
export function sourcesFor(
  { skips, skipsFolders, readsFolderIndexes }: Dialect,
  sources: Source[],
  settings: Settings,
): Source[] {
  const { contentPath } = settings;
  const relativeOf = (source: Source): string => pathOf(source, settings);
  const neighbours = new Map<string, Set<string>>();
  if (skips) for (const source of sources) memoized(neighbours, source.folder, () => new Set()).add(relativeOf(source));
  const unread = new Map<string, string[]>();
  const isSkipped = (source: Source): boolean =>
    skips?.(relativeOf(source), neighbours.get(source.folder) ?? new Set()) ||
    memoized(unread, source.folder, () => skipsFolders?.(source.folder) ?? []).some((one) =>
      isInside(source.file, one),
    );
  const read = sources.filter((source) => source.introduces || !isSkipped(source));
  if (!readsFolderIndexes) return read;

  const known = new Map<string, FolderIndex[]>();
  const indexesOf = (top: string, folder: string): FolderIndex[] =>
    memoized(known, path.join(top, folder), () => {
      // The pages and the posts of one of the old site's folders lie in two folders here.
      const found = indexFrontMatter(path.join(top, folder)) ?? indexFrontMatter(path.join(contentPath, folder));
      const above = folder ? indexesOf(top, folder.replace(/\/?[^/]*$/, "")) : [];
      return found ? [...above, { folder, frontMatter: found.values }] : above;
    });
  return read.map((source) => ({
    ...source,
    indexes: indexesOf(oldTopOf(source, settings), relativeOf(source).replace(/\/?[^/]*$/, "")),
  }));
}

/** The front matter as the old generator understood it. Keys that it left alone keep their types and lines. */
export function understood(frontMatter: FrontMatter, file: OldFile, source: string, dialect: Dialect): FrontMatter {
  if (!dialect.frontMatter) return frontMatter;
  const { values, written, lines } = frontMatter;
  const entries = Object.entries(dialect.frontMatter(written, file, source)).map(([key, value]) => {
    if (value === written[key]) return { key, value: values[key] ?? null, typed: written[key] ?? null };
    const json = JSON.stringify(value ?? null);
    const asText = (_: string, item: Json): Json => (typeof item === "object" ? item : String(item));
    return { key, value: JSON.parse(json) as Json, typed: JSON.parse(json, asText) as Json };
  });
  return {
    values: Object.fromEntries(entries.map(({ key, value }) => [key, value])),
    written: Object.fromEntries(entries.map(({ key, typed }) => [key, typed])),
    lines,
  };
}
