import fs from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import path from "node:path";
import { fileLine, type Entry } from "../content/entry.js";
import { isMarkdownFile } from "../fs/file-kinds.js";
import { resolveImport } from "../fs/imports.js";
import { lazily } from "../fs/memoize.js";
import type { CodeNeeds, FoundCode } from "../markdown/types.js";
import { nearest } from "../problems/nearest.js";
import type { Problem } from "../problems/problem.js";
import { readSiteComponents } from "../shadows/site-components.js";

/** Looks for what the code of MDX posts needs, and runs none of it. */
export interface CodeFinder {
  find(entry: Entry, needs: CodeNeeds): Promise<FoundCode>;
  /** A warning for each thing that is not found. */
  check(entry: Entry, needs: CodeNeeds): Promise<Problem[]>;
}

/** Whether the site's own webpack settings, such as an alias, find what is neither a file nor an installed package. */
export type AskWebpack = (specifier: string, folder: string) => Promise<boolean>;

const packageOf = (specifier: string): string => /^(@[^/]+\/)?[^/]+/.exec(specifier)?.[0] ?? "";

function isInstalled(name: string, root: string): boolean {
  const folders = createRequire(path.join(root, "package.json")).resolve.paths(name) ?? [];
  return folders.some((folder) => fs.existsSync(path.join(folder, name)));
}

/** For `check`, which has no webpack to ask: where the site seems to set aliases, any name may be one. */
export function guessForWebpack(siteFolders: string[]): AskWebpack {
  const hasAliases = lazily(() =>
    siteFolders
      .flatMap((folder) =>
        ["node", "config"].flatMap((name) => resolveImport(`${folder}/index`, `./gatsby-${name}`) ?? []),
      )
      .some((file) =>
        /\bresolve:\s*\{|resolve\.(alias|modules)|plugin-(alias|root-import|resolve-src|tsconfig-paths)/.test(
          fs.readFileSync(file, "utf8"),
        ),
      ),
  );
  return (specifier, root) => Promise.resolve(isInstalled(packageOf(specifier), root) || hasAliases());
}

function importFix(specifier: string): string {
  const kept = "Until then, what uses it is left out and the text inside is kept.";
  if (isMarkdownFile(specifier)) return "A post cannot import another. Move what they share into a component.";
  if (isBuiltin(specifier)) return `It is part of Node, and a post's code also runs in the browser. ${kept}`;
  return `${specifier.startsWith(".") ? "Check the path, which starts at the post's folder." : "Install its package."} ${kept}`;
}

export function createCodeFinder(root: string, shadowFolders: string[], askWebpack: AskWebpack): CodeFinder {
  const site = lazily(() => readSiteComponents(shadowFolders));

  async function canImport(specifier: string, { file }: Entry): Promise<boolean> {
    const [name = ""] = specifier.split("?");
    if (isMarkdownFile(name)) return false;
    if (name.startsWith(".")) return resolveImport(file, name) !== undefined;
    // A path inside a package is left to webpack, which knows the package's `exports`.
    return (name === packageOf(name) && isInstalled(name, root)) || askWebpack(specifier, root);
  }

  async function find(entry: Entry, { imports, components }: CodeNeeds): Promise<FoundCode> {
    const { names, isComplete } = site();
    const isFound = await Promise.all(imports.map(({ name }) => canImport(name, entry)));
    return {
      missingImports: imports.filter((_, at) => !isFound[at]).map(({ name }) => name),
      unknownComponents: components.map(({ name }) => name).filter((name) => isComplete && !names.includes(name)),
      replacedTags: names.filter((name) => /^[a-z]/.test(name)),
    };
  }

  async function check(entry: Entry, needs: CodeNeeds): Promise<Problem[]> {
    const { missingImports, unknownComponents } = await find(entry, needs);
    const at = (bodyLine: number): Omit<Problem, "kind" | "message"> => ({
      severity: "warning",
      file: entry.file,
      line: fileLine(entry, bodyLine),
    });
    const imports = needs.imports.filter(({ name }) => missingImports.includes(name));
    const components = needs.components.filter(({ name }) => unknownComponents.includes(name));
    return [
      ...imports.map(({ name, bodyLine }) => ({
        ...at(bodyLine),
        kind: "unresolved-import",
        message: `cannot import ${name}`,
        fix: importFix(name),
      })),
      ...components.map(({ name, bodyLine }) => {
        const guess = nearest(name, site().names);
        const fix = `${guess ? `The site has a <${guess}>. ` : ""}Import it, or add it to the shadow of components/mdx-components.`;
        return {
          ...at(bodyLine),
          kind: "unknown-component",
          message: `<${name}> is no known component, so only the text inside is shown`,
          fix,
        };
      }),
    ];
  }
  return { find, check };
}
