import fs from "node:fs";
import path from "node:path";
import { inSite, isInside } from "../fs/folders.js";
import { THEME } from "../fs/theme-name.js";
import { contentFolders } from "../options/folders.js";
import { OptionsError, type Settings, type SitePlugin } from "../options/settings.js";
import { otherSources } from "./files/other-sources.js";

/**
 * A second source of the posts would make nodes of drafts, and end the build on front matter that only the theme reads.
 * @throws {OptionsError} with the line to add.
 */
export function checkSourcing(settings: Settings, plugins: SitePlugin[]): void {
  const folders = contentFolders(settings)
    .map(({ folder }) => folder)
    .filter((folder) => fs.existsSync(folder));
  for (const source of otherSources(plugins, settings.root)) {
    const shared = folders
      .map((folder) => (isInside(source.folder, folder) ? source.folder : folder))
      .filter((folder) => source.reads(path.join(folder, "post.md")));
    if (shared.length === 0) continue;

    const tail = (folder: string): string => inSite(folder, settings).replace(/^(\.\.\/)+/, "");
    const patterns = shared.map((folder) => JSON.stringify(`**/${tail(folder)}/**/*.{md,markdown}`));
    throw new OptionsError(
      `The site's gatsby-source-filesystem for "${inSite(source.folder, settings)}" also reads the Markdown ` +
        `that ${THEME} reads itself. Add this to that plugin's options:\n\n  ignore: [${patterns.join(", ")}],\n`,
    );
  }
}
