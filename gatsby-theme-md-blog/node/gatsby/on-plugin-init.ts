import { createRequire } from "node:module";
import type { ParentSpanPluginArgs } from "gatsby";
import { THEME } from "../fs/theme-name.js";
import { gatsbyState, OWN_SOURCE } from "./site-settings.js";

/**
 * Of two instances of a plugin the later one wins, so the theme's would undo the options of a site that lists its own
 * first. Where the site has one, the theme's stands down. This API also runs in Gatsby's workers.
 */
export function onPluginInit(args: ParentSpanPluginArgs): void {
  const plugins = gatsbyState(args).flattenedPlugins;
  // Gatsby puts a theme's plugins just before the theme.
  const first = plugins.findIndex(({ pluginOptions }) => pluginOptions?.name === OWN_SOURCE);
  const end = plugins.findIndex(({ name }) => name === THEME);

  for (const own of plugins.slice(first, end)) {
    const theirs = plugins.findLast((plugin) => plugin.name === own.name && plugin !== own);
    if (!theirs || !/^gatsby-(source-filesystem|plugin-sharp|transformer-(sharp|remark))$/.test(own.name)) continue;
    own.nodeAPIs = [];
    if (own.name === "gatsby-plugin-sharp") {
      // It has already stored its options.
      const options = createRequire(import.meta.url)(`${theirs.resolve}/plugin-options`) as {
        setPluginOptions(options: unknown): void;
      };
      options.setPluginOptions(theirs.pluginOptions);
    }
  }
}
