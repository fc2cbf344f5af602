import fs from "node:fs";
import path from "node:path";
import type { FileIndex, FileStat } from "../fs/file-hash.js";
import { isMarkdownFile } from "../fs/file-kinds.js";
import { isInside } from "../fs/folders.js";
import { allowedFolders, fieldFolders } from "../options/folders.js";
import type { Settings } from "../options/settings.js";

const TOOL_FOLDERS = new Set(["node_modules", ".git", ".cache", ".yarn"]);
const HIDDEN_OR_LEFTOVER = /^\.|^#.*#$|~$/;

export function watchedFolders(settings: Settings): string[] {
  return [...new Set([...allowedFolders(settings), ...fieldFolders(settings)])];
}

/** Reads from the disk. Gives nothing for a file that is missing, unreadable, a dangling link, or just deleted. */
function attempt<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

// Synchronous calls are several times quicker here than promises, and this runs on each save.
export async function scanFiles(settings: Settings): Promise<FileIndex> {
  const files = new Map<string, FileStat>();
  const linkedFiles = new Map<string, FileStat>();
  const realFolders = new Set<string>();
  const entered = new Set([path.join(settings.root, "public")]);

  /** `trail` holds the real path of each folder on the way here. */
  function enter(folder: string, trail: string[], real = attempt(() => fs.realpathSync.native(folder))): void {
    const leadsBackUp = real && trail.some((earlier) => isInside(earlier, real));
    if (!real || leadsBackUp || entered.has(folder)) return;
    entered.add(folder);
    realFolders.add(real);
    const isStatic = isInside(folder, settings.staticPath);
    for (const item of attempt(() => fs.readdirSync(folder, { withFileTypes: true })) ?? []) {
      const file = path.join(folder, item.name);
      if (TOOL_FOLDERS.has(item.name)) continue;
      const stat = item.isDirectory() ? undefined : attempt(() => fs.statSync(file));
      if (item.isDirectory()) enter(file, [...trail, real], path.join(real, item.name));
      else if (stat?.isDirectory()) enter(file, [...trail, real]);
      else if (stat?.isFile() && (isStatic || !HIDDEN_OR_LEFTOVER.test(item.name))) {
        const { size, mtimeMs, ctimeMs } = stat;
        (item.isSymbolicLink() ? linkedFiles : files).set(file, { size, mtimeMs, ctimeMs });
      }
    }
  }

  for (const folder of watchedFolders(settings)) enter(folder, []);
  for (const [file, stat] of linkedFiles) {
    const target = attempt(() => fs.realpathSync.native(file));
    if (!target || !realFolders.has(path.dirname(target))) continue;
    const disguises = HIDDEN_OR_LEFTOVER.test(path.basename(target)) || isMarkdownFile(target) !== isMarkdownFile(file);
    if (!disguises) files.set(file, stat);
  }
  return { files };
}
