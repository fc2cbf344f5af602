import fs from "node:fs";
import path from "node:path";
import { WORK_FOLDERS } from "../../dialects/conventions.js";
import { decode } from "../../content/decode.js";
import { parseFrontMatter } from "../../content/front-matter/parse.js";
import { splitFrontMatter } from "../../content/front-matter/split.js";
import type { Data } from "../../dialects/data.js";
import { below, type OldFolder } from "../old-site/old-site.js";
import { isMarkdownFile } from "../../fs/file-kinds.js";
import { inSite, isInside } from "../../fs/folders.js";
import { memoized } from "../../fs/memoize.js";

const TOOL_FOLDERS = new Set(["node_modules", ".git", ".hg", ".svn", ".cache", ".yarn", ...WORK_FOLDERS]);

export interface ScannedFolder extends OldFolder {
  /** For each of `files` that is reached through a symbolic link, the file that it really is. */
  targets: Map<string, string>;
  /** What is not among `files`, with the reason. */
  skipped: [file: string, reason: string][];
  /** The tools' folders below the top, such as a demo's `node_modules`. They were not entered. */
  toolFolders: string[];
}

export const UNREADABLE = "files and folders that you may not read";

export function isReadable(file: string): boolean {
  try {
    fs.accessSync(file, fs.constants.R_OK);
    return true;
  } catch {
    return false;
  }
}

function scan(root: string): Pick<ScannedFolder, "files" | "targets" | "skipped" | "toolFolders"> {
  const [files, links, toolFolders]: [string[], string[], string[]] = [[], [], []];
  const skipped: ScannedFolder["skipped"] = [];
  const enter = (prefix: string): void => {
    for (const item of fs.readdirSync(path.join(root, prefix), { withFileTypes: true })) {
      const [name, full] = [prefix + item.name, path.join(root, prefix, item.name)];
      if (TOOL_FOLDERS.has(item.name)) {
        if (prefix) toolFolders.push(name);
      } else if (item.name.includes("\uFFFD") && !fs.lstatSync(full, { throwIfNoEntry: false })) {
        // Node has put U+FFFD in place of the bytes that it could not decode, so the name leads nowhere.
        skipped.push([name, "files and folders whose names are not UTF-8"]);
      } else if (item.isFile()) files.push(name);
      else if (item.isSymbolicLink()) links.push(name);
      else if (item.isDirectory() && isReadable(full)) enter(`${name}/`);
      else skipped.push([name, item.isDirectory() ? UNREADABLE : "pipes, sockets and devices"]);
    }
  };
  enter("");

  const targets = new Map<string, string>();
  for (const link of links) {
    const real = fs.existsSync(path.join(root, link)) && fs.realpathSync.native(path.join(root, link));
    const leadsUp = real && isInside(path.join(root, link), real);
    const target = real && !leadsUp && isInside(real, root) ? inSite(real, { root }) : undefined;
    const reached = target ? files.filter((file) => file === target || below(target, file)) : [];
    for (const file of reached) targets.set(link + file.slice(target?.length), file);
    if (!reached.length) skipped.push([link, "links that lead out of the old site, or nowhere"]);
  }
  return { files: [...files, ...targets.keys()].sort(), targets, skipped, toolFolders };
}

function startsWithFence(file: string): boolean {
  if (!isReadable(file)) return false;
  const start = Buffer.alloc(16);
  const handle = fs.openSync(file, "r");
  fs.readSync(handle, start);
  fs.closeSync(handle);
  return /^\uFEFF?(---|\+\+\+)[ \t]*\r?\n/.test(start.toString());
}

/** Lists a folder, and reads its files when asked. Nothing outside it is read, and nothing is written. */
export function openOldFolder(root: string): ScannedFolder {
  const found = scan(root);
  const names = new Set(found.files);
  const ignore = (): void => undefined;
  const text = (file: string): string => {
    try {
      return names.has(file) ? decode(fs.readFileSync(path.join(root, file)), ignore) : "";
    } catch (error) {
      // A post that is not text is copied all the same, and the check names it.
      if (isMarkdownFile(file)) return "";
      throw error;
    }
  };

  const parsed = new Map<string, { data?: Data; body: string }>();
  const split = (file: string): { data?: Data; body: string } =>
    memoized(parsed, file, () => {
      if (!names.has(file) || !(isMarkdownFile(file) || startsWithFence(path.join(root, file)))) return { body: "" };
      const lines = text(file).split("\n");
      try {
        const { block, bodyStart } = splitFrontMatter(lines);
        return { data: block && parseFrontMatter(block, ignore).values, body: lines.slice(bodyStart).join("\n") };
      } catch {
        return { data: {}, body: lines.join("\n") };
      }
    });
  return {
    ...found,
    root,
    has: (file) => names.has(file),
    text,
    frontMatter: (file) => split(file).data,
    body: (file) => split(file).body,
  };
}
