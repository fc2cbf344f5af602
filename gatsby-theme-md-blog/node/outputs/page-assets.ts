// Files of the theme's own that only some pages load.
import fs from "node:fs/promises";
import { createRequire } from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";
import type { PublicFolder } from "../fs/public-folder.js";
import { ZOOM_SCRIPT } from "../markdown/images/zoom.js";
import type { Settings } from "../options/settings.js";

/** Publishes KaTeX's stylesheet and fonts, and gives the stylesheet's URL. */
export async function publishMathAssets(output: PublicFolder, settings: Settings): Promise<string> {
  const require = createRequire(import.meta.url);
  const { version } = require("katex/package.json") as { version: string };
  const source = require.resolve("katex/dist/katex.min.css");
  // Hosts let browsers keep what is under /static/ for ever, hence the version.
  const folder = `/static/katex-${version}`;
  // Every browser that Gatsby supports reads WOFF2.
  const css = (await fs.readFile(source, "utf8")).replace(/,url\([^)]+\.(?:woff|ttf)\) format\("\w+"\)/g, "");
  const fonts = new Set(css.match(/fonts\/[\w-]+\.woff2/g));

  await Promise.all([
    output.write(`${folder}/katex.css`, css),
    ...[...fonts].map((font) => output.copy(`${folder}/${font}`, path.join(path.dirname(source), font))),
  ]);
  return `${settings.assetPrefix}${folder}/katex.css`;
}

/** Publishes the dialog in which pictures open, which a page fetches on first use. */
export async function publishZoomScript(output: PublicFolder): Promise<void> {
  await output.copy(ZOOM_SCRIPT, fileURLToPath(new URL("../../dist/browser/zoom-dialog.js", import.meta.url)));
}
