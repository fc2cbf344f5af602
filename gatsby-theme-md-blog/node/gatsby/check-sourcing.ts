import fs from "node:fs";
import path from "node:path";
import anymatch from "anymatch";
import { OptionsError, type Settings } from "../options/settings.js";
import type { SitePlugin } from "../outputs/contract.js";
import { displayPath } from "../problems/format.js";
import { THEME } from "./site-settings.js";

const matches = anymatch as unknown as (patterns: unknown, file: string) => boolean;
const forward = (file: string): string => file.replaceAll("\\", "/");
const holds = (outer: string, inner: string): boolean => `${inner}${path.sep}`.startsWith(`${outer}${path.sep}`);

/** Whether a source plugin's `ignore` covers the Markdown of a folder, directly or by a folder above it. */
function ignores(patterns: unknown, folder: string, source: string): boolean {
  const candidates = [path.join(folder, "post.md")];
  for (let above = folder; holds(source, above); above = path.dirname(above)) {
    candidates.push(above);
    if (above === path.dirname(above)) break;
  }
  return candidates.some((candidate) => matches(patterns, forward(candidate)));
}

/**
 * A second source of the posts would make nodes of drafts, and end the build on front matter that only the theme reads.
 * @throws {OptionsError} with the line to add.
 */
export function checkSourcing(settings: Settings, plugins: SitePlugin[]): void {
  for (const { name, pluginOptions } of plugins) {
    if (name !== "gatsby-source-filesystem" || typeof pluginOptions?.path !== "string") continue;
    const source = path.resolve(settings.root, pluginOptions.path);
    const shared = [settings.contentPath, settings.pagesPath]
      .filter((folder) => fs.existsSync(folder))
      .flatMap((folder) => (holds(source, folder) ? [folder] : holds(folder, source) ? [source] : []))
      .filter((folder) => !ignores(pluginOptions.ignore ?? [], folder, source));
    if (shared.length === 0) continue;

    const tail = (folder: string): string => displayPath(folder, settings.root).replace(/^(\.\.\/)+/, "");
    const patterns = shared.map((folder) => JSON.stringify(`**/${tail(folder)}/**/*.{md,markdown}`));
    throw new OptionsError(
      `The site's gatsby-source-filesystem for "${displayPath(source, settings.root) || "."}" also reads the Markdown ` +
        `that ${THEME} reads itself. Add this to that plugin's options:\n\n  ignore: [${patterns.join(", ")}],\n`,
    );
  }
}
