import fs from "node:fs";
import path from "node:path";
import { absolutePath, filesBelow, isInside } from "../fs/folders.js";
import { isScript, STRING_OR_COMMENT } from "../fs/imports.js";
import { THEME } from "../fs/theme-name.js";
import type { Settings, SitePlugin } from "../options/settings.js";
import type { Report } from "../problems/problem.js";

/** The keys that the theme's own components read. */
const THEME_KEYS = ["toc", "comments"];

const SCRIPT = /(?<!\.d)\.[cm]?[jt]sx?$/;
const KEY_READ = /\bfrontmatter(?:\??\.([\p{L}_$][\p{L}\d_$]*)|(?:\?\.)?\[["']([^"'\n]+)["']\])/gu;

function hasScript(folder: string, name: RegExp): boolean {
  return fs.existsSync(folder) && fs.readdirSync(folder).some((each) => name.test(each) && SCRIPT.test(each));
}

/** Tells a theme or a local plugin from a published plugin, whose `src` is only the source of its package. */
function belongsToSite({ name, resolve }: SitePlugin, root: string): boolean {
  if (name === THEME) return false;
  return (
    isInside(absolutePath(resolve), absolutePath(root, "plugins")) ||
    hasScript(resolve, /^gatsby-config\./) ||
    [THEME, "pages"].some((folder) => fs.existsSync(path.join(resolve, "src", folder)))
  );
}

function siteFolders(root: string, plugins: SitePlugin[]): string[] {
  return [root, ...plugins.filter((plugin) => belongsToSite(plugin, root)).map(({ resolve }) => resolve)];
}

function hasBrowserCode(folder: string): boolean {
  return (
    hasScript(folder, /^gatsby-(browser|ssr)\./) ||
    filesBelow(path.join(folder, "src")).some((name) => SCRIPT.test(name))
  );
}

/** The keys of front matter that the theme's queries send to the browser. Null stands for all of them. */
export function publicKeysOf({ root, publicKeys }: Settings, plugins: SitePlugin[]): string[] | null {
  if (publicKeys) return [...THEME_KEYS, ...publicKeys];
  return siteFolders(root, plugins).some(hasBrowserCode) ? null : THEME_KEYS;
}

/** The folders in which a first script would make every key public. */
export function foldersAwaitingCode(settings: Settings, plugins: SitePlugin[]): string[] {
  if (settings.publicKeys || !publicKeysOf(settings, plugins)) return [];
  return siteFolders(settings.root, plugins).map((folder) => path.join(folder, "src"));
}

/** Hints at each key that a shadow reads and `publicKeys` holds back, since the shadow would silently show nothing. */
export function checkPublicKeys(shadows: string[], { publicKeys }: Settings, report: Report): void {
  if (!publicKeys) return;
  const sources = shadows.filter(isScript).map((file) => ({
    file,
    code: fs
      .readFileSync(file, "utf8")
      .replace(STRING_OR_COMMENT, (found) => (found.startsWith("/") ? found.replace(/./g, " ") : found)),
  }));
  // A query that names `frontmatter` itself gets every key.
  if (sources.some(({ code }) => /\bgraphql`[^`]*\bfrontmatter\b/.test(code))) return;
  for (const { file, code } of sources) {
    const known = new Set([...THEME_KEYS, ...publicKeys]);
    for (const { 1: dotted, 2: quoted = "", index } of code.matchAll(KEY_READ)) {
      const key = dotted ?? quoted;
      if (known.has(key)) continue;
      known.add(key);
      report({
        severity: "hint",
        kind: "key-not-public",
        file,
        line: code.slice(0, index).split("\n").length,
        message: `this reads the front matter's ${key}, which is not sent to the page`,
        fix: `Add ${JSON.stringify(key)} to the option publicKeys.`,
      });
    }
  }
}
