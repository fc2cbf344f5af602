import path from "node:path";
import { below, STATIC, type OldSite, type Placement } from "../old-site/old-site.js";
import { isMarkdownFile } from "../../fs/file-kinds.js";
import { isSecret, isTooling } from "../../fs/private-files.js";
import { isReadable, UNREADABLE, type ScannedFolder } from "./old-folder.js";

const DOT_FILE = /(^|[\\/])\./;
const SERVED_DOT_FILE = /\/\.(well-known(?=\/)|htaccess$|nojekyll$)/;
const LITTER = /(^|\/)\.(DS_Store|gitkeep|keep|_[^/]*)$/;

export interface Copies {
  /** The old path of each new one. */
  files: Map<string, string>;
  /** The files that stay behind, by the reason. */
  left: Map<string, string[]>;
}

/** Where the generator's reader puts a file, unless that would publish what must stay private. */
function safePlacement(file: string, site: OldSite, folder: ScannedFolder): Placement {
  const placed = site.place(file);
  if (!Array.isArray(placed) || !placed.length) return placed;
  if (!isReadable(path.join(folder.root, file))) return { leftBecause: UNREADABLE };
  const target = folder.targets.get(file);
  if ([file, target].some((name) => name && isSecret(name, path.join(folder.root, name))))
    return { leftBecause: "files that may hold secrets" };
  if (placed.some((to) => isTooling(below(STATIC, to) ?? "")))
    return { leftBecause: "settings for building and deploying" };
  const isPublic = (paths: Placement): boolean => Array.isArray(paths) && paths.some((to) => below(STATIC, to));
  if (target && (DOT_FILE.test(target) || (isPublic(placed) && !isPublic(site.place(target))))) {
    return { leftBecause: "links to files that were not public" };
  }
  // A name in the old config is a part of some paths, and must not lead out of the new site.
  const visible = placed.filter((to) => !DOT_FILE.test(to.replace(SERVED_DOT_FILE, "")));
  // Nobody misses an editor's or a repository's settings, such as .obsidian/ and .gitignore.
  const isSetting = file.startsWith(".") && !isMarkdownFile(file) && !isPublic(placed);
  return visible.length || isSetting || LITTER.test(file) ? visible : { leftBecause: "hidden files" };
}

export function planCopies(site: OldSite, folder: ScannedFolder): Copies {
  const copies: Copies = { files: new Map(), left: new Map() };
  const leave = (file: string, reason: string): void => {
    if (!copies.left.has(reason)) copies.left.set(reason, []);
    copies.left.get(reason)?.push(file);
  };
  for (const [file, reason] of folder.skipped) leave(file, reason);
  for (const tools of folder.toolFolders) {
    // Only where a file in it would have been copied: an old theme's node_modules is no loss.
    const placed = site.place(`${tools}/file`);
    if (Array.isArray(placed) && placed.length) leave(tools, "folders of tools");
  }
  for (const file of folder.files) {
    const placed = safePlacement(file, site, folder);
    if (!Array.isArray(placed)) leave(file, placed.leftBecause);
    else if (placed.some((to) => copies.files.has(to))) leave(file, "files whose new path another has");
    else for (const to of placed) copies.files.set(to, file);
  }
  return copies;
}
