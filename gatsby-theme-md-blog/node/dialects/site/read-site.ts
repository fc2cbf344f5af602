import { readAstroSite } from "../astro/site.js";
import { readGatsbySite } from "../gatsby-blog/site.js";
import { readHexoSite } from "../hexo/site.js";
import { readHugoSite } from "../hugo/site.js";
import { readJekyllSite } from "../jekyll/site.js";
import { readQuartzSite, readVault } from "../obsidian/site.js";
import { readPlainFolder, readProject } from "../plain/site.js";
import { readZolaSite } from "../zola/site.js";
import type { OldFolder, OldSite, SiteReader } from "./old-site.js";

/** Those whose signs are surest come first: Hexo's config has the name of Jekyll's, and Zola's that of Hugo's. */
const READERS: SiteReader[] = [
  readQuartzSite,
  readGatsbySite,
  readAstroSite,
  readHexoSite,
  readZolaSite,
  readHugoSite,
  readProject,
  readJekyllSite,
  readVault,
  readPlainFolder,
];

/** Recognises a site and reads its config. None of its code is run. */
export function readOldSite(folder: OldFolder): OldSite | undefined {
  for (const read of READERS) {
    const site = read(folder);
    if (site) return site;
  }
  return undefined;
}
