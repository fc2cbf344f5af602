import fs from "node:fs";
import path from "node:path";
import { absolutePath, isInside } from "../fs/folders.js";
import { contentFolders } from "./editions.js";
import type { Settings } from "./settings.js";

/** The folder that a directive names: `src`, `/src` and `./src` are all the site's `src`. */
export function siteFolder(folder: string, { root }: Pick<Settings, "root">, known: string[] = []): string {
  const absolute = absolutePath(root, folder);
  const isMeantAbsolute = [root, ...known].some((other) => isInside(absolute, other));
  return isMeantAbsolute && folder !== `/${path.basename(root)}` ? absolute : path.resolve(root, `./${folder}`);
}

/** The folders from which a post may publish a file. */
export function allowedFolders(settings: Settings): string[] {
  return [...contentFolders(settings).map(({ folder }) => folder), ...settings.assetPath, settings.staticPath];
}

/** A folder of `fileFields.dirs`, which may also be an absolute path outside the site. */
export function fieldFolder(folder: string, settings: Settings): string {
  const inTheSite = siteFolder(folder, settings, allowedFolders(settings));
  const isElsewhere = path.isAbsolute(folder) && path.dirname(folder) !== path.parse(folder).root;
  return isElsewhere && !fs.existsSync(inTheSite) && fs.existsSync(folder) ? absolutePath(folder) : inTheSite;
}

export function fieldFolders(settings: Settings): string[] {
  const { dirs } = settings.fileFields;
  const folders = typeof dirs === "string" ? [dirs] : Array.isArray(dirs) ? dirs : Object.keys(dirs);
  return folders.map((folder) => fieldFolder(folder, settings));
}
