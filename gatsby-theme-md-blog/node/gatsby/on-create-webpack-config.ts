import type { CreateWebpackConfigArgs } from "gatsby";
import { digest } from "../fs/digest.js";
import { filesBelow } from "../fs/folders.js";
import { themeVersion } from "../pipeline/theme-version.js";
import { shadowFolders } from "../shadows/shadowable.js";
import { gatsbyState } from "./site-settings.js";
import { trustInstalledPackages } from "./webpack/installed-packages.js";
import { skipBabel } from "./webpack/skip-babel.js";

interface WebpackConfig {
  cache?: { type?: string; version?: string };
  module: { rules: unknown[] };
  plugins: unknown[];
}

/** Gatsby adds this preset where the site's browserslist names browsers that have no ES modules. */
const servesOldBrowsers = ({ module }: WebpackConfig): boolean =>
  /babel-preset-gatsby\W+dependencies/.test(JSON.stringify(module.rules.map((rule) => Object(rule).use ?? null)));

/** Spares webpack needless work, and tells it when its disk cache is outdated. */
export function onCreateWebpackConfig(args: CreateWebpackConfigArgs): void {
  const config = args.getConfig() as WebpackConfig;
  if (config.cache?.type !== "filesystem") return;
  const { program, flattenedPlugins } = gatsbyState(args);

  // The cache remembers where each import led, so it would miss a new shadow and fail on a deleted one.
  const shadows = shadowFolders(program.directory, flattenedPlugins).map((folder) => [folder, filesBelow(folder)]);
  const installed = trustInstalledPackages();
  // Under develop, Babel also adds Fast Refresh.
  const skipsBabel = args.stage.startsWith("build") && !servesOldBrowsers(config);
  const version = digest([config.cache.version, shadows, installed?.version, skipsBabel && themeVersion()]);

  args.actions.replaceWebpackConfig({
    ...config,
    cache: { ...config.cache, version },
    plugins: [...config.plugins, installed?.plugin, skipsBabel && skipBabel].filter(Boolean),
  });
}
