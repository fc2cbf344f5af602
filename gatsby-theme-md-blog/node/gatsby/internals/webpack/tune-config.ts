import type { CreateWebpackConfigArgs } from "gatsby";
import { digest } from "../../../fs/digest.js";
import { filesBelow } from "../../../fs/folders.js";
import { themeVersion } from "../../../pipeline/theme-version.js";
import { shadowFolders } from "../../../shadows/shadowable.js";
import { holds, type Assumption } from "../assumption.js";
import { gatsbyState } from "../state.js";
import { trustInstalledPackages } from "./installed-packages.js";
import { babelSetUp, servesOldBrowsers, skipBabel } from "./skip-babel.js";

interface WebpackConfig {
  cache?: { type?: string; version?: string };
  module: { rules: unknown[] };
  plugins: unknown[];
  resolve?: object;
}

export const diskCache: Assumption = {
  about: "the set-up of webpack's disk cache",
  evidence: { "gatsby/dist/utils/webpack.config.js": ["type: `filesystem`", "buildDependencies"] },
  otherwise: "Run `gatsby clean` after adding or removing a shadow.",
};

/** The bundle that writes the HTML is never sent, so joining its modules would only have each parsed a second time. */
const leaveModulesApart = {
  apply({ options }: { options: { optimization: object } }): void {
    Object.assign(options.optimization, { concatenateModules: false, avoidEntryIife: false });
  },
};

/** Spares webpack needless work, and tells it when its disk cache is outdated. */
export function tuneWebpackConfig(args: CreateWebpackConfigArgs): void {
  const config = args.getConfig() as WebpackConfig;
  if (config.cache?.type !== "filesystem") return;
  const { program, flattenedPlugins } = gatsbyState(args);

  // The cache remembers where each import led, so it would miss a new shadow and fail on a deleted one.
  const shadows = shadowFolders(program.directory, flattenedPlugins).map((folder) => [folder, filesBelow(folder)]);
  const installed = holds(diskCache) ? trustInstalledPackages() : undefined;
  // Under develop, Babel also adds Fast Refresh.
  const skipsBabel = args.stage.startsWith("build") && holds(babelSetUp) && !servesOldBrowsers(config.module.rules);
  const version = digest([config.cache.version, shadows, installed?.version, skipsBabel && themeVersion()]);

  args.actions.replaceWebpackConfig({
    ...config,
    cache: { ...config.cache, version },
    // One import gives a wrapper the original, and the file beside it the wrapper. webpack would keep one answer a folder.
    resolve: { ...config.resolve, ...(shadows.length > 0 && { cacheWithContext: true }) },
    plugins: [
      ...config.plugins,
      installed?.plugin,
      skipsBabel && skipBabel,
      args.stage === "build-html" && leaveModulesApart,
    ].filter(Boolean),
  });
}
