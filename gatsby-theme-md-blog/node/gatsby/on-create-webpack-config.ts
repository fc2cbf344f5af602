import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";
import type { CreateWebpackConfigArgs } from "gatsby";
import { digest } from "../options/digest.js";

/** What npm, Yarn and pnpm each rewrite in node_modules whenever they install. */
const INSTALL_RECORDS = [".package-lock.json", ".yarn-state.yml", ".yarn-integrity", ".pnpm/lock.yaml"];

const thisPlugin = fileURLToPath(new URL("../../gatsby-node.mjs", import.meta.url));

interface Compiler {
  hooks: {
    afterCompile: { tap(name: string, listener: (compilation: { buildDependencies: Set<string> }) => void): void };
  };
}

interface WebpackConfig {
  cache?: { type?: string; version?: string };
  plugins: unknown[];
}

/** The node_modules that holds Gatsby, and a digest of what is installed there. */
function installation(): { folder: string; version: string } | undefined {
  const gatsby = createRequire(import.meta.url).resolve("gatsby/package.json");
  const folder = /^.*?[\\/]node_modules[\\/]/.exec(gatsby)?.[0];
  if (!folder) return undefined;
  const records = INSTALL_RECORDS.map((name) => path.join(folder, name)).filter((file) => fs.existsSync(file));
  return records.length ? { folder, version: digest(records.map((file) => fs.readFileSync(file, "utf8"))) } : undefined;
}

/**
 * To know when its disk cache is outdated, webpack walks the dependencies of Gatsby and of every loader, which is a
 * quarter of a small site's cold build. The package manager's record says the same at once. Output is unaffected.
 */
export function onCreateWebpackConfig({ getConfig, actions }: CreateWebpackConfigArgs): void {
  const config = getConfig() as WebpackConfig;
  const installed = installation();
  if (config.cache?.type !== "filesystem" || !installed) return;

  const trustInstalledPackages = (compiler: Compiler): void =>
    compiler.hooks.afterCompile.tap("gatsby-theme-md-blog", ({ buildDependencies }) => {
      for (const file of [...buildDependencies]) {
        if (path.normalize(file).startsWith(installed.folder) || path.normalize(file) === thisPlugin)
          buildDependencies.delete(file);
      }
    });
  actions.replaceWebpackConfig({
    ...config,
    cache: { ...config.cache, version: `${config.cache.version ?? ""}${installed.version}` },
    plugins: [...config.plugins, { apply: trustInstalledPackages }],
  });
}
