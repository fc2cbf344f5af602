import { THEME } from "../../fs/theme-name.js";
import { privateFunction, type Assumption } from "./assumption.js";
import { gatsbyState, type WithStore } from "./state.js";

/** The name of the instance of gatsby-source-filesystem that comes first in the theme's config. */
export const OWN_SOURCE = "md-blog-theme";

export const pluginApis: Assumption = {
  about: "the list of each plugin's APIs",
  evidence: { "gatsby/dist/utils/api-runner-node.js": ["plugin.nodeAPIs.includes(api)"] },
  otherwise: "List the site's own gatsby-plugin-sharp and transformers after the theme, or their options are lost.",
};

/**
 * Of two instances of a plugin the later one wins, so the theme's would undo the options of a site that lists its own
 * first. Where the site has one, this switches the theme's off.
 */
export function yieldToSitePlugins(args: WithStore): void {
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
      const setOptions = privateFunction<(options: unknown) => void>(
        `${theirs.resolve}/plugin-options`,
        "setPluginOptions",
      );
      setOptions(theirs.pluginOptions);
    }
  }
}
