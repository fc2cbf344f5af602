import fs from "node:fs";
import path from "node:path";
import type { NodePluginArgs } from "gatsby";
import { withSlashes } from "../fs/folders.js";
import { cacheHtml } from "../pipeline/render-cache.js";
import type { SourcedBlog } from "./context.js";
import { copyLibvipsToEngine } from "./internals/engine-libvips.js";
import { clearEngineStore, engineQueries, engineStore } from "./internals/engine.js";
import { SETTINGS_KEY } from "./resolvers/inputs.js";
import { PUBLIC_URLS_KEY } from "./resolvers/public-url.js";
import { schemaSettings } from "./resolvers/schema-settings.js";

/** Copies each cover to where `publicURL` would. `cleanQueriedFiles` then treats the copies as it does Gatsby's. */
function publishCovers(args: NodePluginArgs, { entries, outputs }: SourcedBlog): Record<string, string> {
  const images = entries.flatMap(({ cover, socialImage }) => [cover, socialImage]);
  const files = new Set(images.map((image) => image?.file && withSlashes(image.file)));
  const urls: Record<string, string> = {};
  for (const { id, absolutePath, base, internal } of args.getNodesByType("File")) {
    if (!files.has(String(absolutePath))) continue;
    const sitePath = `/static/${internal.contentDigest}/${String(base)}`;
    const copy = outputs.output.fileOf(sitePath);
    fs.mkdirSync(path.dirname(copy), { recursive: true });
    if (!fs.existsSync(copy)) fs.copyFileSync(String(absolutePath), copy);
    urls[id] = outputs.settings.assetPrefix + sitePath;
  }
  return urls;
}

/** Where the site has SSR or DSG pages, puts what their queries need among the files that a host is given. */
export async function supplyEngine(args: NodePluginArgs, options: object, run: SourcedBlog): Promise<void> {
  const { root } = run.blog.settings;
  clearEngineStore(root);
  const queries = engineQueries(args);
  if (!queries.length) return;
  const store = engineStore(root);
  await store.set(SETTINGS_KEY, schemaSettings(args, options));
  for (const { htmlDigest, html } of run.entries) await cacheHtml(store, htmlDigest, await html());
  const wantsCovers = queries.some((query) => /\b(cover|socialImage)\b/.test(query) && query.includes("publicURL"));
  await store.set(PUBLIC_URLS_KEY, wantsCovers ? publishCovers(args, run) : {});
  copyLibvipsToEngine(root);
}
