import type { ParentSpanPluginArgs } from "gatsby";
import { yieldToSitePlugins } from "./internals/plugin-instances.js";

/** This API also runs in Gatsby's workers. */
export function onPluginInit(args: ParentSpanPluginArgs): void {
  yieldToSitePlugins(args);
}
