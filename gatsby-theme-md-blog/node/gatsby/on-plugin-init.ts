import type { ParentSpanPluginArgs } from "gatsby";
import { isEngine } from "./internals/engine.js";
import { yieldToSitePlugins } from "./internals/plugin-instances.js";

/** This API also runs in Gatsby's workers, and in the engine, whose list of plugins is already settled. */
export function onPluginInit(args: ParentSpanPluginArgs): void {
  if (!isEngine(args)) yieldToSitePlugins(args);
}
