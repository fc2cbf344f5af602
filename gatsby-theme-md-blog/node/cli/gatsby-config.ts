import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { inspect } from "node:util";
import type { GatsbyConfig } from "gatsby";
import { THEME } from "../fs/theme-name.js";
import { describeError } from "../problems/problem.js";

/** A site's config together with those of the themes that it lists. */
export interface MergedConfig extends Pick<GatsbyConfig, "siteMetadata" | "trailingSlash" | "pathPrefix"> {
  /** Each entry for the theme: its options, and the folder of the config that gives them. */
  themes?: { options: Record<string, unknown>; listedIn: string }[];
}

export function configFileIn(folder: string): string | undefined {
  const files = ["ts", "js", "mjs", "cjs"].map((extension) => path.join(folder, `gatsby-config.${extension}`));
  return files.find((file) => fs.existsSync(file));
}

async function importFile(file: string): Promise<unknown> {
  if (file.endsWith(".mjs")) return import(pathToFileURL(file).href);
  const { createJiti } = await import("jiti");
  return createJiti(file, { fsCache: false }).import(file);
}

async function loadConfig(file: string, options: object): Promise<GatsbyConfig> {
  try {
    const module = (await importFile(file)) as { default?: unknown };
    const config = module.default ?? module;
    return (typeof config === "function" ? config(options) : config) as GatsbyConfig;
  } catch (cause) {
    throw new Error(`could not load ${file}: ${describeError(cause)}`, { cause });
  }
}

/** Where Gatsby would find a plugin: in the site's `plugins`, at a path, or among the packages. */
function pluginFolder(name: string, from: string): string | undefined {
  const packageFolders = createRequire(path.join(from, "gatsby-config.js")).resolve.paths(name) ?? [];
  const found = [path.join(from, "plugins"), ...packageFolders]
    .map((parent) => path.resolve(parent, name))
    .find((candidate) => fs.existsSync(candidate));
  if (!found) return undefined;
  return fs.realpathSync(fs.statSync(found).isDirectory() ? found : path.dirname(found));
}

function merge(base: MergedConfig, over: MergedConfig): MergedConfig {
  return {
    siteMetadata: { ...base.siteMetadata, ...over.siteMetadata },
    trailingSlash: over.trailingSlash ?? base.trailingSlash,
    pathPrefix: over.pathPrefix ?? base.pathPrefix,
    themes: [...(base.themes ?? []), ...(over.themes ?? [])],
  };
}

/** Reads configs alone: no plugin's own code runs. */
export async function readConfig(
  folder: string,
  options: object = {},
  seen = new Set<string>(),
): Promise<MergedConfig> {
  const file = configFileIn(folder);
  // A parent theme may be listed again with other options.
  const key = `${file} ${inspect(options)}`;
  if (!file || seen.has(key)) return {};
  seen.add(key);
  const { plugins, siteMetadata, trailingSlash, pathPrefix } = await loadConfig(file, options);
  let merged: MergedConfig = {};
  for (const plugin of plugins?.filter(Boolean) ?? []) {
    const { resolve, options = {} } = typeof plugin === "string" ? { resolve: plugin } : plugin;
    const found = pluginFolder(resolve, folder);
    if (resolve === THEME || path.basename(found ?? "") === THEME) {
      merged = merge(merged, { themes: [{ options, listedIn: folder }] });
    } else if (found) {
      merged = merge(merged, await readConfig(found, options, seen));
    }
  }
  return merge(merged, { siteMetadata, trailingSlash, pathPrefix });
}
