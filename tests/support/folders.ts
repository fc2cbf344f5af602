import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { resolveSettings } from "../../gatsby-theme-md-blog/node/options/settings.js";

export const repository = fileURLToPath(new URL("../..", import.meta.url));

const made: string[] = [];

export function removeTempFolders() {
  for (const folder of made.splice(0)) fs.rmSync(folder, { recursive: true, force: true });
}

/** Writes `{ "a/b.md": text or bytes }` below a folder. */
export function writeFiles(folder: string, files: Record<string, string | Uint8Array>) {
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(folder, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, content);
  }
}

/** A new folder with these files, which is removed after the test file. */
export function tempFolder(files = {}) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "md-blog-")));
  made.push(folder);
  writeFiles(folder, files);
  return folder;
}

/** The settings of a new site that holds these files. */
export function tempSite(files = {}, options = {}, config = {}) {
  return resolveSettings(options, { root: tempFolder(files), ...config });
}

/** Every file below a folder, relative and with forward slashes. */
export function listFiles(folder: string) {
  return fs
    .readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((item) => item.isFile())
    .map((item) => path.relative(folder, path.join(item.parentPath, item.name)).replaceAll("\\", "/"))
    .sort();
}
