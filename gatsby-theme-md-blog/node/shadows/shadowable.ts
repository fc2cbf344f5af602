import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { withoutExtension } from "../fs/file-kinds.js";
import { filesBelow } from "../fs/folders.js";
import { isScript } from "../fs/imports.js";
import { THEME } from "../fs/theme-name.js";

/** The theme's `src`, whose files a site shadows from its own `src/gatsby-theme-md-blog`. */
export const themeSourceFolder = fileURLToPath(new URL("../../src", import.meta.url));

/** A file of the theme that a site may replace. */
export interface Shadowable {
  /** Its path in `src`, with no extension: `components/footer`. */
  name: string;
  /** Absolute. */
  file: string;
  /** The first paragraph of its first doc comment, on one line. */
  description: string;
}

/** The folders in which the site and its other themes keep their shadows. */
export function shadowFolders(root: string, plugins: { resolve: string }[]): string[] {
  const folders = [root, ...plugins.map((plugin) => plugin.resolve)]
    .map((owner) => path.join(owner, "src", THEME))
    .filter((folder) => fs.existsSync(folder))
    .map((folder) => fs.realpathSync(folder));
  return [...new Set(folders)];
}

/** Equal for two files of which one shadows the other: Gatsby lets any script stand for any other. */
export const shadowKey = (name: string): string => (isScript(name) ? `${withoutExtension(name)}.js` : name);

function describe(source: string): string {
  const comments = [...source.matchAll(/^\/\*\*([^]*?)\*\/\s*(export default)?/gm)];
  // The comment of the props comes first in a component's file, but says less than the component's own.
  const [, comment = ""] = comments.find(([, , isDefault]) => isDefault) ?? comments[0] ?? [];
  const [paragraph = ""] = comment
    .replace(/^[ \t]*\*/gm, "")
    .trim()
    .split(/\n\s*\n/);
  return paragraph.replace(/\s+/g, " ");
}

/** Everything in `src` but `internal`. */
export function listShadowable(): Shadowable[] {
  return filesBelow(themeSourceFolder)
    .filter((name) => !name.startsWith("internal/") && !name.endsWith(".d.ts"))
    .map((name) => {
      const file = path.join(themeSourceFolder, name);
      return { name: withoutExtension(name), file, description: describe(fs.readFileSync(file, "utf8")) };
    });
}
