import path from "node:path";
import type { Content, Entry } from "../content/entry.js";
import { isPublished } from "../content/status.js";
import type { FileIndex } from "../fs/file-hash.js";
import { isMarkdownFile, stemOf } from "../fs/file-kinds.js";
import { withSlashes } from "../fs/folders.js";
import { memoized } from "../fs/memoize.js";
import { contentFolders } from "../options/folders.js";
import type { Settings } from "../options/settings.js";

/** That of an `index.md`, or the one beside a post that has its name. */
function ownFolder({ file }: Entry): string {
  const stem = stemOf(file);
  return /^index(\.[\w-]+)?$/i.test(stem) ? path.dirname(file) : path.join(path.dirname(file), stem);
}

/** The files in the folder of each public post, by their paths beside its page. */
export function filesBesidePages(
  settings: Settings,
  index: FileIndex,
  content: Pick<Content, "entries" | "withheld">,
): Map<string, string> {
  const kept = new Map<string, string>();
  const owners = new Map<string, Entry[]>();
  for (const entry of [...content.entries, ...content.withheld])
    memoized(owners, ownFolder(entry), () => []).push(entry);
  for (const { folder } of contentFolders(settings)) owners.delete(folder);

  for (const file of index.files.keys()) {
    let folder = path.dirname(file);
    // The nearest post owns a file, so that a draft's stay private inside another post's folder.
    while (!owners.has(folder) && folder !== path.dirname(folder)) folder = path.dirname(folder);
    const name = withSlashes(path.relative(folder, file));
    if (isMarkdownFile(file) || /(^|\/)[._]/.test(name)) continue;
    for (const entry of owners.get(folder)?.filter(isPublished) ?? []) {
      kept.set(path.posix.join(entry.path.replace(/\.html?$/, ""), name), file);
    }
  }
  return kept;
}
