import type { ParentSpanPluginArgs, PluginOptions } from "gatsby";
import { THEME } from "../fs/theme-name.js";
import { checkOneInstance } from "../options/second-instance.js";
import { OptionsError } from "../options/settings.js";
import { siteLayoutFile } from "../options/site-layout.js";
import { checkSourcing } from "./check-sourcing.js";
import { contextOf } from "./context.js";
import { checkFileFieldOptions } from "./file-fields/names.js";
import { checkAssumptions } from "./internals/check-assumptions.js";
import { gatsbyState } from "./internals/state.js";

/** Stops at once on a config that cannot work. */
export async function onPreInit(args: ParentSpanPluginArgs, options: PluginOptions): Promise<void> {
  checkAssumptions(args);
  const { flattenedPlugins: plugins, program } = gatsbyState(args);
  try {
    const instances = plugins.filter(({ name }) => name === THEME).map(({ pluginOptions = {} }) => pluginOptions);
    checkOneInstance(instances, program.directory);
    const context = contextOf(args, options);
    const { settings } = context;
    checkFileFieldOptions(settings);
    siteLayoutFile(settings);
    checkSourcing(settings, plugins);
    await (await import("../pipeline/read.js")).userPluginsOf(context);
  } catch (error) {
    if (!(error instanceof OptionsError)) throw error;
    args.reporter.panic(error.message);
  }
}
