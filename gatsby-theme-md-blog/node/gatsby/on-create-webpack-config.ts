import type { CreateWebpackConfigArgs, PluginOptions } from "gatsby";
import { shadowFolders } from "../shadows/shadowable.js";
import { writesBodyItself } from "../shadows/writes-body.js";
import { contextOf } from "./context.js";
import { mdxPageRule } from "./internals/mdx-pages.js";
import { tuneWebpackConfig } from "./internals/webpack/tune-config.js";

export function onCreateWebpackConfig(args: CreateWebpackConfigArgs, options: PluginOptions): void {
  const { settings, sitePlugins } = contextOf(args, options);
  if (settings.markdown.mdx) {
    const intoShadows = writesBodyItself(shadowFolders(settings.root, sitePlugins));
    args.actions.setWebpackConfig({ module: { rules: [mdxPageRule({ hydrate: settings.hydrate, intoShadows })] } });
  }
  tuneWebpackConfig(args);
}
