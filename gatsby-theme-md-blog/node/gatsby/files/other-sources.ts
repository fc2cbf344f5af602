import { createRequire } from "node:module";
import path from "node:path";
import type { NodePluginArgs } from "gatsby";
import { isInside, withSlashes } from "../../files/folders.js";

interface Source {
  folder: string;
  ignore: unknown[];
}

const anymatch = createRequire(import.meta.url)("anymatch") as (patterns: unknown[]) => (file: string) => boolean;

/** Each gatsby-source-filesystem of the site's, or of another theme's. */
function otherSources({ store }: NodePluginArgs, root: string): Source[] {
  const plugins = store.getState().flattenedPlugins as {
    name: string;
    pluginOptions?: { path?: string; ignore?: [] };
  }[];
  return plugins.flatMap(({ name, pluginOptions: { path: folder, ignore = [] } = {} }) =>
    name === "gatsby-source-filesystem" && folder ? { folder: path.resolve(root, folder), ignore } : [],
  );
}

export function foldersSourcedByOthers(args: NodePluginArgs, root: string): string[] {
  return otherSources(args, root).map(({ folder }) => folder);
}

/** Gives the test of whether one of them makes a node for a file. `ignore` applies to each folder above it too. */
export function sourcedByOthers(args: NodePluginArgs, root: string): (file: string) => boolean {
  const tests = otherSources(args, root).map(({ folder, ignore }) => {
    const isIgnored = anymatch(ignore);
    const isReached = (item: string): boolean =>
      !isIgnored(withSlashes(item)) && (item === folder || isReached(path.dirname(item)));
    return (file: string) => isInside(file, folder) && isReached(file);
  });
  return (file) => tests.some((sources) => sources(file));
}
