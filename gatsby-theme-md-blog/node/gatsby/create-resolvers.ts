import type { CreateResolversArgs, PluginOptions } from "gatsby";
import { fileFieldResolvers } from "./file-fields/resolvers.js";
import { isEngine } from "./internals/engine.js";
import { entryResolvers } from "./resolvers/entry-resolvers.js";
import { resolverInputs } from "./resolvers/inputs.js";
import { listResolvers } from "./resolvers/list-resolvers.js";
import { markdownRemarkResolvers } from "./resolvers/markdown-remark-resolvers.js";
import { publicUrlInEngine } from "./resolvers/public-url.js";

// Resolvers are set here and not in the type definitions, so that they outlive a schema snapshot.
export async function createResolvers(args: CreateResolversArgs, options: PluginOptions): Promise<void> {
  const { settings, store } = await resolverInputs(args, options);
  args.createResolvers({
    MdBlogPost: entryResolvers(store),
    MdBlogPage: entryResolvers(store),
    MdBlogList: listResolvers(settings, store, !isEngine(args)),
    MarkdownRemark: markdownRemarkResolvers(args, settings, store),
  });
  if (isEngine(args)) args.createResolvers(await publicUrlInEngine(store));
  fileFieldResolvers(args, settings);
}
