import fs from "node:fs";
import path from "node:path";
import { withoutExtension } from "../../fs/file-kinds.js";
import { filesBelow } from "../../fs/folders.js";
import { writeWhole } from "../../fs/replace-file.js";
import { nearest } from "../../problems/nearest.js";
import { listShadowable, type Shadowable } from "../../shadows/shadowable.js";
import { loadSiteSettings } from "../find-site.js";
import { copyOf, wrapperOf } from "./shadow-source.js";

export function describeShadowable(): string {
  const parts = listShadowable();
  const width = Math.max(...parts.map(({ name }) => name.length));
  return parts.map(({ name, description }) => `${name.padEnd(width)}  ${description}`).join("\n");
}

/** Takes a name as people come by it: from the list, from an import, or from a file's path. */
function findPart(given: string, parts: Shadowable[]): Shadowable {
  const name = withoutExtension(given.replaceAll("\\", "/").replace(/^(.*\/)?src\/|^\.\//, ""));
  const part = parts.find((candidate) => candidate.name === name);
  if (part) return part;
  if (name.startsWith("internal/")) throw new Error(`${name} is internal to the theme, and may change in any release`);
  const names = parts.map((candidate) => candidate.name);
  const guess = names.find((candidate) => candidate.endsWith(`/${name.toLowerCase()}`)) ?? nearest(name, names);
  throw new Error(`the theme has no ${name}. ${guess ? `Did you mean ${guess}?` : "--list shows what it has."}`);
}

/** The folders that writing into `folder` would make, outermost first. */
const missingFolders = (folder: string): string[] =>
  fs.existsSync(folder) || folder === path.dirname(folder) ? [] : [...missingFolders(path.dirname(folder)), folder];

/** Writes a shadow of each part, or of none if one cannot be written. Gives their paths from `cwd`. */
export async function eject(names: string[], cwd: string, { wrap = false }): Promise<string[]> {
  const all = listShadowable();
  const parts = [...new Set(names.map((name) => findPart(name, all)))];
  const { shadowFolder, hasConfig } = await loadSiteSettings(cwd);
  if (!hasConfig) throw new Error("there is no gatsby-config in this folder or above it. Run this in your site.");

  // A footer.js shadows footer.tsx too, and a second shadow beside it would be one too many.
  const taken = filesBelow(shadowFolder).filter((file) => parts.some(({ name }) => name === withoutExtension(file)));
  if (taken.length) {
    const files = taken.map((file) => path.relative(cwd, path.join(shadowFolder, file)));
    throw new Error(`nothing was written, so as not to overwrite ${files.join(", ")}`);
  }

  const written: string[] = [];
  const newFolders: string[] = [];
  try {
    for (const part of parts) {
      const file = path.join(shadowFolder, part.name + path.extname(part.file));
      newFolders.push(...missingFolders(path.dirname(file)));
      writeWhole(file, (wrap ? wrapperOf : copyOf)(part, fs.readFileSync(part.file, "utf8")));
      written.push(file);
    }
  } catch (error) {
    for (const file of written) fs.rmSync(file);
    for (const folder of newFolders.reverse()) {
      if (fs.existsSync(folder) && !fs.readdirSync(folder).length) fs.rmdirSync(folder);
    }
    throw error;
  }
  return written.map((file) => path.relative(cwd, file));
}
