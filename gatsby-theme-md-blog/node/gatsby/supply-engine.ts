import type { NodePluginArgs } from "gatsby";
import { keepHtml } from "../pipeline/render-cache.js";
import type { SourcedBlog } from "./context.js";
import { copyLibvipsToEngine } from "./internals/engine-libvips.js";
import { buildsEngine, clearEngineStore, engineStore } from "./internals/engine.js";
import { SETTINGS_KEY } from "./resolvers/inputs.js";
import { schemaSettings } from "./resolvers/schema-settings.js";

/** Where the site has SSR or DSG pages, puts what their queries need among the files that a host is given. */
export async function supplyEngine(args: NodePluginArgs, options: object, run: SourcedBlog): Promise<void> {
  const { root } = run.blog.settings;
  clearEngineStore(root);
  if (!buildsEngine(args)) return;
  const store = engineStore(root);
  await store.set(SETTINGS_KEY, schemaSettings(args, options));
  for (const { htmlDigest, html } of run.entries) await keepHtml(store, htmlDigest, await html());
  copyLibvipsToEngine(root);
}
