import type { CreateWebpackConfigArgs } from "gatsby";
import { digest } from "../options/digest.js";
import { filesBelow, shadowFolders } from "../shadows/shadowable.js";
import { trustInstalledPackages } from "./installed-packages.js";
import { gatsbyState } from "./site-settings.js";

interface WebpackConfig {
  cache?: { type?: string; version?: string };
  plugins: unknown[];
}

/** Tells webpack when its disk cache is outdated. What it compiles is unaffected. */
export function onCreateWebpackConfig(args: CreateWebpackConfigArgs): void {
  const config = args.getConfig() as WebpackConfig;
  if (config.cache?.type !== "filesystem") return;
  const { program, flattenedPlugins } = gatsbyState(args);

  // The cache remembers where each import led, so it would miss a new shadow and fail on a deleted one.
  const shadows = shadowFolders(program.directory, flattenedPlugins).map((folder) => [folder, filesBelow(folder)]);
  const installed = trustInstalledPackages();

  args.actions.replaceWebpackConfig({
    ...config,
    cache: { ...config.cache, version: digest([config.cache.version, shadows, installed?.version]) },
    plugins: installed ? [...config.plugins, installed.plugin] : config.plugins,
  });
}
