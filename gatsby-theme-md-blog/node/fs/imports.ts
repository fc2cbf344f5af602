import fs from "node:fs";
import path from "node:path";
import { withoutExtension } from "./file-kinds.js";

const SCRIPT_EXTENSIONS = [".tsx", ".ts", ".jsx", ".js", ".mjs"];

export const isScript = (file: string): boolean => SCRIPT_EXTENSIONS.includes(path.extname(file));

// Strings are matched too, so that the `//` of a URL starts no comment. The apostrophe of a word starts no string.
export const STRING_OR_COMMENT =
  /"(?:\\.|[^"\\\n])*"|(?<!\w)'(?:\\.|[^'\\\n])*'|`(?:\\[^]|[^`\\])*`|(?<!:)\/\/.*|\/\*[^]*?\*\//g;

const IMPORT = /\b(?:from|import|require)\s*\(?\s*["'](\.\.?(?:\/[^"'?\n]*)?)/g;
// In a stylesheet, a path needs no `./` to be relative.
const STYLE_IMPORT = /(?:@(?:import|use)\s+["']|\burl\(\s*["']?)([\w.][^"')?#\n]*)/g;

/** The relative paths that a script or a stylesheet imports. */
export function relativeImports(source: string): string[] {
  const text = source.replace(STRING_OR_COMMENT, (found) => (found.startsWith("/") ? "" : found));
  return [...text.matchAll(IMPORT), ...text.matchAll(STYLE_IMPORT)].map(([, specifier = ""]) => specifier);
}

/** The file that a relative import leads to. */
export function resolveImport(importer: string, specifier: string): string | undefined {
  const target = path.resolve(path.dirname(importer), specifier);
  const stems = [target, path.join(target, "index"), ...(isScript(target) ? [withoutExtension(target)] : [])];
  const candidates = [target, ...stems.flatMap((stem) => [...SCRIPT_EXTENSIONS, ".json"].map((end) => stem + end))];
  return candidates.find((file) => fs.existsSync(file) && fs.statSync(file).isFile());
}

/** The files that these import by relative paths, directly or not. */
export function importedBy(files: string[]): Set<string> {
  const imported = new Set<string>();
  const toRead = new Set(files);
  for (const file of toRead) {
    if (!isScript(file) && !/\.(css|scss|sass|less)$/.test(file)) continue;
    for (const specifier of relativeImports(fs.readFileSync(file, "utf8"))) {
      const target = resolveImport(file, specifier);
      if (!target || target === file) continue;
      imported.add(target);
      toRead.add(target);
    }
  }
  return imported;
}
