import type { NodePluginArgs } from "gatsby";
import type { Store } from "../../fs/store.js";
import { engineStore, isEngine } from "../internals/engine.js";
import type { SchemaSettings } from "./schema-settings.js";

export const SETTINGS_KEY = "settings";

/** What resolvers read: the settings, and the store of rendered bodies. */
export async function resolverInputs(
  args: NodePluginArgs,
  options: object,
): Promise<{ settings: SchemaSettings; store: Store }> {
  if (isEngine(args)) {
    const store = engineStore(process.cwd());
    return { settings: (await store.get(SETTINGS_KEY)) as SchemaSettings, store };
  }
  // The comment keeps the options' schema, and all that it leads to, out of the engine's bundle.
  const { schemaSettings } = await import(/* webpackIgnore: true */ "./schema-settings.js");
  return { settings: schemaSettings(args, options), store: args.cache };
}
