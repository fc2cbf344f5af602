import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { OptionsError, type Settings } from "../../options/settings.js";
import { nearest } from "../../problems/nearest.js";

/** A gatsby-remark-* plugin as `markdown.plugins` lists it. */
export interface ListedPlugin {
  name: string;
  options: Record<string, unknown>;
}

export interface PluginFiles {
  /** The module to import. */
  entry: string;
  /** Nothing for a plugin that is one file. */
  folder?: string;
}

/** The theme does these jobs. Run as well, they would do them twice or undo them. Each has the options to use instead. */
export const BUILT_IN = new Map([
  ["gatsby-remark-images", "images"],
  ["gatsby-remark-copy-linked-files", "linkedFiles"],
  ["gatsby-remark-autolink-headers", "markdown.attributes"],
  ["gatsby-remark-responsive-iframe", "markdown.attributes"],
]);

export function listedPlugins({ markdown }: Settings): ListedPlugin[] {
  return markdown.plugins.map((item) =>
    typeof item === "string" ? { name: item, options: {} } : { name: item.resolve, options: item.options ?? {} },
  );
}

const isFolder = (place: string): boolean => fs.statSync(place, { throwIfNoEntry: false })?.isDirectory() ?? false;

function importTarget(exported: unknown): string | undefined {
  if (typeof exported === "string") return exported;
  if (typeof exported !== "object" || !exported) return undefined;
  const choices = exported as Record<string, unknown>;
  return importTarget(choices["."] ?? choices.node ?? choices.import ?? choices.require ?? choices.default);
}

/** `require.resolve` alone cannot see a package that is exported for `import` only. */
function entryOf(place: string, require: NodeJS.Require): string | undefined {
  const manifest = path.join(place, "package.json");
  const { exports } = fs.existsSync(manifest) ? JSON.parse(fs.readFileSync(manifest, "utf8")) : { exports: undefined };
  const target = importTarget(exports);
  if (target) return path.join(place, target);
  try {
    return require.resolve(place);
  } catch {
    const others = [".mjs", ".cjs"].flatMap((ending) => [path.join(place, `index${ending}`), place + ending]);
    return others.find((file) => fs.existsSync(file));
  }
}

/** Looks where Gatsby does: at a path, in the site's `plugins` folder, then among its packages. */
export function findPlugin(name: string, root: string): PluginFiles {
  const require = createRequire(path.join(root, "gatsby-config.js"));
  const localFolder = path.join(root, "plugins");
  const isPath = path.isAbsolute(name) || name.startsWith(".");
  for (const parent of isPath ? [root] : [localFolder, ...(require.resolve.paths(name) ?? [])]) {
    const place = path.resolve(parent, name);
    const entry = entryOf(place, require);
    if (entry) return { entry, folder: isFolder(place) ? fs.realpathSync(place) : undefined };
  }
  const guess = nearest(name, isFolder(localFolder) ? fs.readdirSync(localFolder) : []);
  const fix = guess && guess !== name ? `Did you mean "${guess}"?` : `Install it, or add plugins/${name}/index.js.`;
  throw new OptionsError(`markdown.plugins: cannot find "${name}". ${isPath ? `Paths start at ${root}.` : fix}`);
}

/** The exports of a CommonJS or ES module. A bare `module.exports = function` is also its `default`. */
export async function importModule(file: string): Promise<Record<string, unknown>> {
  let exported: Record<string, unknown>;
  try {
    exported = createRequire(file)(file);
  } catch (error) {
    if (!/^ERR_REQUIRE_(ESM|ASYNC_MODULE)$/.test(String((error as NodeJS.ErrnoException).code))) throw error;
    exported = await import(pathToFileURL(file).href);
  }
  return typeof exported === "function" ? { ...(exported as object), default: exported } : exported;
}

/** One of a plugin's Gatsby API files, such as `gatsby-ssr`. */
export function apiFile({ folder }: PluginFiles, name: string, endings: string[]): string | undefined {
  return folder && endings.map((ending) => path.join(folder, name + ending)).find((file) => fs.existsSync(file));
}

/**
 * The package.json of a plugin that has code for the page or the browser.
 * @throws {OptionsError} if it has such code and no package.json, without which Gatsby cannot load it.
 */
export function pageCodeManifest({ name }: ListedPlugin, files: PluginFiles): string | undefined {
  const endings = [".js", ".jsx", ".mjs", ".ts", ".tsx"];
  if (!["gatsby-browser", "gatsby-ssr"].some((api) => apiFile(files, api, endings))) return undefined;
  const manifest = apiFile(files, "package", [".json"]);
  if (manifest) return manifest;
  throw new OptionsError(`markdown.plugins: "${name}" needs a package.json with a name, as it has code for the page.`);
}

export function findPlugins(settings: Settings): { listed: ListedPlugin; files: PluginFiles }[] {
  return listedPlugins(settings)
    .filter(({ name }) => !BUILT_IN.has(name))
    .map((listed) => ({ listed, files: findPlugin(listed.name, settings.root) }));
}

/** The plugins with code for the page or the browser, which Gatsby runs only for those that a config lists. */
export function gatsbyPluginsForConfig(settings: Settings): { resolve: string; options: Record<string, unknown> }[] {
  return findPlugins(settings).flatMap(({ listed, files }) => {
    // Gatsby takes the folder of whatever a path resolves to, which for a plugin's own folder may be its `dist`.
    const resolve = pageCodeManifest(listed, files);
    return resolve ? [{ resolve, options: listed.options }] : [];
  });
}
