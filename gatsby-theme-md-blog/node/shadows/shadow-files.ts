import fs from "node:fs";
import path from "node:path";
import { relativeImports } from "./browser-code.js";
import { withoutExtension } from "./shadowable.js";

const SCRIPT_EXTENSIONS = [".tsx", ".ts", ".jsx", ".js", ".mjs"];

export const isScript = (file: string): boolean => SCRIPT_EXTENSIONS.includes(path.extname(file));

/** Equal for two files of which one shadows the other: Gatsby lets any script stand for any other. */
export const shadowKey = (name: string): string => (isScript(name) ? `${withoutExtension(name)}.js` : name);

function resolveImport(importer: string, specifier: string): string | undefined {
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
