import path from "node:path";
import { stemOf } from "../fs/file-kinds.js";
import { inSite, isInside } from "../fs/folders.js";
import { memoized } from "../fs/memoize.js";
import { contentFolderOf, contentFolders } from "../options/folders.js";
import type { Settings } from "../options/settings.js";
import type { Report } from "../problems/problem.js";
import type { Content, Entry } from "./entry.js";
import { pick } from "./fields/lookup.js";
import { HELD_BACK, isPublished, SWITCHES } from "./status.js";

// A bundle is a post with a folder of its own: `trip/index.md`, its translations, and all that lies below `trip`.

const isIndex = ({ file }: Entry): boolean => /^index(\.[a-z]{2,3}([-_][a-z]+)?)?$/i.test(stemOf(file));

/** Gives the function that finds the `index.md` of each bundle around a folder, with its translations. */
function bundlesAround(entries: Entry[], settings: Settings): (folder: string) => Entry[][] {
  const tops = contentFolders(settings).map(({ folder }) => folder);
  const indexes = new Map<string, Entry[]>();
  for (const entry of entries.filter(isIndex)) memoized(indexes, path.dirname(entry.file), () => []).push(entry);
  return function around(folder): Entry[][] {
    if (tops.includes(folder) || folder === path.dirname(folder)) return [];
    const own = indexes.get(folder);
    return [...(own ? [own] : []), ...around(path.dirname(folder))];
  };
}

/** The post that keeps its bundle private: `index.md`, or with none, a translation if all of them are private. */
function privateIndex(indexes: Entry[]): Entry | undefined {
  const main = indexes.find(({ file }) => stemOf(file).toLowerCase() === "index");
  const deciding = main ? [main] : indexes;
  return deciding.some(isPublished) ? undefined : deciding[0];
}

/** A file in the folder of a post that is not public shares its status, unless it says itself that it is public. */
export function holdBackBundles(entries: Entry[], settings: Settings, report: Report): void {
  const around = bundlesAround(entries, settings);
  const held = entries.flatMap((entry) => {
    if (!isPublished(entry) || pick(entry.frontmatter, SWITCHES) !== undefined) return [];
    const others = around(path.dirname(entry.file)).filter((indexes) => !indexes.includes(entry));
    const index = others.map(privateIndex).find(Boolean);
    return index ? [{ entry, index }] : [];
  });
  for (const { entry, index } of held) {
    Object.assign(entry, { status: index.status }, index.due && { due: index.due });
    report({
      severity: "warning",
      kind: HELD_BACK,
      file: entry.file,
      message: `${inSite(index.file, settings)} is not public (${index.status}), so this file in its folder is not published`,
      fix: "Write draft: false to publish it, or draft: true.",
    });
  }
}

/** Gives the test of whether a file lies in a section that has posts, none of which has a page. */
function inPrivateSection(entries: Entry[], withheld: Entry[], settings: Settings): (file: string) => boolean {
  const foldersOf = (some: Entry[]): Set<unknown> =>
    new Set(some.flatMap(({ section, file }) => (section ? [contentFolderOf(file, settings)] : [])));
  const hidden = foldersOf(withheld);
  if (hidden.size) for (const folder of foldersOf(entries)) hidden.delete(folder);
  return (file) => {
    const home = hidden.size ? contentFolderOf(file, settings) : undefined;
    if (!home || !hidden.has(home)) return false;
    return !settings.assetPath.some((folder) => isInside(folder, home.folder) && isInside(file, folder));
  };
}

/** Gives the test of whether a file lies in a bundle, or a section, of which nothing has a page. */
export function inPrivateBundle(
  { entries, withheld }: Pick<Content, "entries" | "withheld">,
  settings: Settings,
): (file: string) => boolean {
  const around = bundlesAround(withheld, settings);
  const shared = new Set(entries.flatMap(({ file }) => around(path.dirname(file))));
  const isInSection = inPrivateSection(entries, withheld, settings);
  return (file) => isInSection(file) || around(path.dirname(file)).some((indexes) => !shared.has(indexes));
}
