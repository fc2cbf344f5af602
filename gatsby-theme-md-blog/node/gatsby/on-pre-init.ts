import type { ParentSpanPluginArgs, PluginOptions } from "gatsby";
import { loadUserPlugins } from "../markdown/user-plugins/load.js";
import { OptionsError } from "../options/settings.js";
import { checkFileFieldOptions } from "../schema/file-fields/names.js";
import { THEME } from "../theme-name.js";
import { checkSourcing } from "./check-sourcing.js";
import { gatsbyState, siteSettings } from "./site-settings.js";

/** Stops at once on a config that cannot work. */
export async function onPreInit(args: ParentSpanPluginArgs, options: PluginOptions): Promise<void> {
  const plugins = gatsbyState(args).flattenedPlugins;
  try {
    if (plugins.filter((plugin) => plugin.name === THEME).length > 1) {
      throw new OptionsError(`${THEME} is listed twice, with different options. A site can hold one blog.`);
    }
    const settings = siteSettings(args, options);
    checkFileFieldOptions(settings);
    checkSourcing(settings, plugins);
    await loadUserPlugins(settings);
  } catch (error) {
    if (!(error instanceof OptionsError)) throw error;
    args.reporter.panic(error.message);
  }
}
