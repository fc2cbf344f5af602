import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { digest } from "../../../fs/digest.js";
import { THEME } from "../../../fs/theme-name.js";

/** What npm, Yarn and pnpm each rewrite in node_modules whenever they install. */
const INSTALL_RECORDS = [".package-lock.json", ".yarn-state.yml", ".yarn-integrity", ".pnpm/lock.yaml"];

const thisPlugin = fileURLToPath(new URL("../../../../gatsby-node.mjs", import.meta.url));

interface Compiler {
  hooks: {
    afterCompile: { tap(name: string, listener: (compilation: { buildDependencies: Set<string> }) => void): void };
  };
}

/**
 * To know when its disk cache is outdated, webpack walks the dependencies of Gatsby and of every loader, which is about
 * 40% of a small site's cold build. The package manager's record says the same at once. Gives a digest of that record
 * and a webpack plugin that skips the walk, or nothing where there is no record.
 */
export function trustInstalledPackages(): { version: string; plugin: object } | undefined {
  const gatsby = createRequire(import.meta.url).resolve("gatsby/package.json");
  const folder = /^.*?[\\/]node_modules[\\/]/.exec(gatsby)?.[0];
  if (!folder) return undefined;
  const records = INSTALL_RECORDS.map((name) => path.join(folder, name)).filter((file) => fs.existsSync(file));
  if (records.length === 0) return undefined;

  const isInstalled = (file: string): boolean => file.startsWith(folder) || file === thisPlugin;
  const apply = (compiler: Compiler): void =>
    compiler.hooks.afterCompile.tap(THEME, ({ buildDependencies }) => {
      for (const file of [...buildDependencies]) if (isInstalled(path.normalize(file))) buildDependencies.delete(file);
    });
  return { version: digest(records.map((file) => fs.readFileSync(file, "utf8"))), plugin: { apply } };
}
