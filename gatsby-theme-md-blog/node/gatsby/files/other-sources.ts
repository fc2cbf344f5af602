import { createRequire } from "node:module";
import path from "node:path";
import type { NodePluginArgs } from "gatsby";
import { isInside, withSlashes } from "../../fs/folders.js";
import type { SitePlugin } from "../../options/settings.js";
import { gatsbyState } from "../internals/state.js";

interface Source {
  folder: string;
  /** Whether it makes a node for a file. */
  reads(file: string): boolean;
}

const anymatch = createRequire(import.meta.url)("anymatch") as (patterns: unknown) => (file: string) => boolean;

/** Each gatsby-source-filesystem of the site's, or of another theme's. */
export function otherSources(plugins: SitePlugin[], root: string): Source[] {
  return plugins.flatMap(({ name, pluginOptions }) => {
    if (name !== "gatsby-source-filesystem" || typeof pluginOptions?.path !== "string") return [];
    const folder = path.resolve(root, pluginOptions.path);
    const isIgnored = anymatch(pluginOptions.ignore ?? []);
    // `ignore` applies to each folder above a file too.
    const isReached = (item: string): boolean =>
      !isIgnored(withSlashes(item)) && (item === folder || isReached(path.dirname(item)));
    return { folder, reads: (file: string) => isInside(file, folder) && isReached(file) };
  });
}

export function foldersSourcedByOthers(args: NodePluginArgs, root: string): string[] {
  return otherSources(gatsbyState(args).flattenedPlugins, root).map(({ folder }) => folder);
}

/** Gives the test of whether one of them makes a node for a file. */
export function sourcedByOthers(args: NodePluginArgs, root: string): (file: string) => boolean {
  const sources = otherSources(gatsbyState(args).flattenedPlugins, root);
  return (file) => sources.some((source) => source.reads(file));
}
