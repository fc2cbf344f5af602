import fs from "node:fs";
import path from "node:path";

/** Whether `file` is `folder` or lies below it. Both are absolute and normalised. */
export function isInside(file: string, folder: string): boolean {
  return file === folder || file.startsWith(folder.endsWith(path.sep) ? folder : folder + path.sep);
}

/** An absolute path in one spelling: Windows gives a drive's letter in either case. */
export const absolutePath = (...parts: string[]): string =>
  path.resolve(...parts).replace(/^[a-z]:/, (drive) => drive.toUpperCase());

export const withSlashes = (file: string): string => file.split(path.sep).join("/");

/** A path as the user would write it in an option. */
export function inSite(file: string, { root }: { root: string }): string {
  return withSlashes(path.relative(root, file)) || ".";
}

/** The files below a folder, relative and with forward slashes, in order. Dot files are left out. */
export function filesBelow(folder: string): string[] {
  if (!fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return [];
  return fs
    .readdirSync(folder, { recursive: true, encoding: "utf8" })
    .map((name) => name.replaceAll(path.sep, "/"))
    .filter((name) => !/(^|\/)\./.test(name))
    .filter((name) => fs.statSync(path.join(folder, name), { throwIfNoEntry: false })?.isFile())
    .sort();
}
