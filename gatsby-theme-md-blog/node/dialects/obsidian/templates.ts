import fs from "node:fs";
import path from "node:path";
import { textAt } from "../data.js";

/** Where the core plugin and Templater keep the name of their folder. */
const SETTINGS = [
  ["templates.json", "folder"],
  ["plugins/templater-obsidian/data.json", "templates_folder"],
] as const;

function vaultAround(folder: string): string | undefined {
  if (fs.existsSync(path.join(folder, ".obsidian"))) return folder;
  return path.dirname(folder) === folder ? undefined : vaultAround(path.dirname(folder));
}

function readJson(file: string): unknown {
  try {
    return JSON.parse(fs.readFileSync(file, "utf8"));
  } catch {
    return undefined; // That plugin is not in use.
  }
}

/** The folders that the vault's settings name, else those that are usually meant. */
export function templateFolders(contentFolder: string): string[] {
  const vault = vaultAround(contentFolder) ?? contentFolder;
  const named = SETTINGS.flatMap(([file, key]) => textAt(readJson(path.join(vault, ".obsidian", file)), key) ?? []);
  const folders = named.filter((name) => /[^/]/.test(name)).map((name) => path.join(vault, name));
  return folders.length ? folders : ["templates", "Templates"].map((name) => path.join(contentFolder, name));
}
