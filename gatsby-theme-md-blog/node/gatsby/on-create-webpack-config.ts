import type { CreateWebpackConfigArgs, PluginOptions } from "gatsby";
import { shadowFolders } from "../shadows/shadowable.js";
import { writesBodyItself } from "../shadows/writes-body.js";
import { contextOf, latestRun } from "./context.js";
import { hostPlugins } from "./host-plugins.js";
import { holds } from "./internals/assumption.js";
import { mdxPageRule } from "./internals/mdx-pages.js";
import { gatsbyState } from "./internals/state.js";
import { anyCaseAssets } from "./internals/webpack/any-case-assets.js";
import { guardImports } from "./internals/webpack/guard-imports.js";
import { publishedAssets } from "./internals/webpack/published-assets.js";
import { browserBundle, stylesOnly } from "./internals/webpack/styles-only.js";
import { tuneWebpackConfig } from "./internals/webpack/tune-config.js";
import { lookPlugins } from "./look-plugins.js";

/** Whether `hydrate: false` would leave some page its React: one of the site's own, or an MDX post with components. */
function somePageLoadsReact(args: CreateWebpackConfigArgs): boolean {
  return [...gatsbyState(args).pages.values()].some(({ context }) => !context.mdBlog || "mdxFile" in context);
}

export function onCreateWebpackConfig(args: CreateWebpackConfigArgs, options: PluginOptions): void {
  const context = contextOf(args, options);
  const { settings, sitePlugins } = context;
  args.actions.setWebpackConfig({ plugins: [...lookPlugins(args, settings), ...hostPlugins(settings)] });
  if (settings.markdown.mdx) {
    const intoShadows = writesBodyItself(shadowFolders(settings.root, sitePlugins));
    args.actions.setWebpackConfig({ module: { rules: [mdxPageRule({ hydrate: settings.hydrate, intoShadows })] } });
    // In this order, since the guard adds a loader to every picture.
    args.actions.setWebpackConfig({ plugins: [anyCaseAssets(args.rules), guardImports(() => latestRun(context))] });
  }
  // Also with MDX off, as a file that was claimed while it was on may still be in use.
  args.actions.setWebpackConfig({
    plugins: [publishedAssets(() => latestRun(context).outputs.output, context.bundled)],
  });
  if (args.stage === "build-javascript" && !settings.hydrate && !somePageLoadsReact(args) && holds(browserBundle)) {
    args.actions.setWebpackConfig({ plugins: [stylesOnly(() => (context.hasNoRuntime = true))] });
  }
  tuneWebpackConfig(args);
}
