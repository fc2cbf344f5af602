import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { importedBy } from "../../fs/imports.js";
import type { Settings } from "../../options/settings.js";
import type { PluginFiles } from "./find-plugin.js";

const LOCKFILES = ["yarn.lock", "package-lock.json", "pnpm-lock.yaml", "bun.lock"];
const CONFIGS = ["js", "mjs", "ts"].map((extension) => `gatsby-config.${extension}`);
const NOT_SOURCE = /^(\.|node_modules$|public$)/;

/** Like JSON, but it tells functions, RegExps, Maps and Sets apart, and survives a cycle. */
function describe(value: unknown, seen: Set<unknown> = new Set()): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value !== "object" || !value || value instanceof RegExp) return String(value);
  if (value instanceof Date) return String(value.getTime());
  if (seen.has(value)) return "(seen)";
  seen.add(value);
  const entries = value instanceof Map || value instanceof Set ? [...value.entries()] : Object.entries(value);
  return `{${entries.map(([key, item]) => `${describe(key, seen)}:${describe(item, seen)}`).join()}}`;
}

function filesAt(place: string): string[] {
  const stats = fs.statSync(place, { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats?.isFile() ? [place] : [];
  return fs
    .readdirSync(place, { withFileTypes: true })
    .filter((item) => !NOT_SOURCE.test(item.name) && !item.isSymbolicLink())
    .map(({ name }) => path.join(place, name))
    .sort()
    .flatMap(filesAt);
}

/** An installed package is known by its manifest; anything else by all its files. */
function codeOf({ entry, folder }: PluginFiles): string {
  if (!folder) return entry;
  return folder.split(path.sep).includes("node_modules") ? path.join(folder, "package.json") : folder;
}

/** The Gatsby configs in these folders, and the user's own files that they import. */
function configCode(folders: string[]): string[] {
  const configs = folders.flatMap((folder) => CONFIGS.flatMap((name) => filesAt(path.join(folder, name))));
  return [...configs, ...importedBy(configs)];
}

/** Changes when the user's plugins may give another result. */
export function digestPlugins({ root, markdown }: Settings, found: PluginFiles[], configFolders: string[]): string {
  const lists = [markdown.plugins, markdown.remarkPlugins, markdown.rehypePlugins];
  const hash = createHash("sha256").update(describe(lists));
  // A function's source does not show what it imports, so the places where that can lie count too.
  const imported = lists.some((list) => list.length > 0)
    ? [...["plugins", ...LOCKFILES].map((name) => path.join(root, name)), ...configCode(configFolders)]
    : [];
  const places = [...found.map(codeOf), ...imported];
  for (const file of new Set(places.flatMap(filesAt))) {
    hash.update(`\0${path.relative(root, file)}\0`).update(fs.readFileSync(file));
  }
  return hash.digest("hex");
}
