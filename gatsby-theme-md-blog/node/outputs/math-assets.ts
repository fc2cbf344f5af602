import fs from "node:fs/promises";
import { createRequire } from "node:module";
import path from "node:path";
import type { PublicFolder } from "../fs/public-folder.js";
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
