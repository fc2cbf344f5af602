import { readAstroSite } from "./generators/astro.js";
import { readGatsbySite } from "./generators/gatsby-blog.js";
import { readHexoSite } from "./generators/hexo.js";
import { readHugoSite } from "./generators/hugo.js";
import { readJekyllSite } from "./generators/jekyll.js";
import { readNotionExport } from "./generators/notion.js";
import { readQuartzSite, readVault } from "./generators/obsidian.js";
import { readPlainFolder, readProject } from "./generators/plain.js";
import { readZolaSite } from "./generators/zola.js";
import type { OldFolder, OldSite, SiteReader } from "./old-site.js";

/** The readers, those with the surest signs first: Hexo's config is named like Jekyll's, and Zola's like Hugo's. */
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
  readNotionExport,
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
