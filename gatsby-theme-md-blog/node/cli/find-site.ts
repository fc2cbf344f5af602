import path from "node:path";
import { THEME } from "../fs/theme-name.js";
import type { ThemeOptions } from "../options/schema.js";
import { checkOneInstance } from "../options/second-instance.js";
import { siteLayoutFile } from "../options/site-layout.js";
import { resolveSettings, type Settings } from "../options/settings.js";
import { configFileIn, readConfig, type MergedConfig } from "./gatsby-config.js";

export interface FoundSite {
  settings: Settings;
  /** The folder of the config that lists the theme: the site's own, or a parent theme's. */
  configFolder: string;
  /** Where a file that shadows one of the theme's belongs. */
  shadowFolder: string;
  /** Whether there is a Gatsby site here at all. */
  hasConfig: boolean;
  /** The config's `pathPrefix`, which `settings` leaves out: empty, or `/prefix`. */
  pathPrefix: string;
}

function foldersUpFrom(folder: string): string[] {
  const parent = path.dirname(folder);
  return parent === folder ? [folder] : [folder, ...foldersUpFrom(parent)];
}

/** A config may use relative paths, which Gatsby takes from the site. */
async function readConfigAsGatsby(root: string): Promise<MergedConfig> {
  const before = process.cwd();
  process.chdir(root);
  try {
    return await readConfig(root);
  } finally {
    process.chdir(before);
  }
}

/** The nearest site that lists the theme, else the nearest site. */
async function findSite(cwd: string): Promise<(MergedConfig & { root: string }) | undefined> {
  let nearest;
  for (const root of foldersUpFrom(path.resolve(cwd)).filter(configFileIn)) {
    const site = { ...(await readConfigAsGatsby(root)), root };
    if (site.themes?.length) return site;
    nearest ??= site;
  }
  return nearest;
}

/** The settings that a build without `--prefix-paths` would use. Where there is no site, the defaults in `cwd`. */
export async function loadSiteSettings(cwd: string, overrides: Partial<ThemeOptions> = {}): Promise<FoundSite> {
  const site = await findSite(cwd);
  const { root, themes = [], siteMetadata, trailingSlash } = site ?? { root: cwd };
  const instances = themes.map(({ options }) => options);
  checkOneInstance(instances, root);
  const theme = themes.at(-1);
  const settings = resolveSettings({ ...theme?.options, ...overrides }, { root, siteMetadata, trailingSlash });
  siteLayoutFile(settings);
  // The starter's `site` is the user's to edit; a parent theme from the registry is not.
  const listedIn = theme?.listedIn ?? settings.root;
  const installed = path.relative(settings.root, listedIn).split(path.sep).includes("node_modules");
  const shadowFolder = path.join(installed ? settings.root : listedIn, "src", THEME);
  const pathPrefix = path.posix.join("/", site?.pathPrefix ?? "").replace(/\/$/, "");
  return { settings, pathPrefix, configFolder: listedIn, shadowFolder, hasConfig: site !== undefined };
}
