import type { CreateResolversArgs, PluginOptions } from "gatsby";
import { contextOf } from "./context.js";
import { fileFieldResolvers } from "./file-fields/resolvers.js";
import { entryResolvers } from "./resolvers/entry-resolvers.js";
import { markdownRemarkResolvers } from "./resolvers/markdown-remark-resolvers.js";

// Resolvers are set here and not in the type definitions, so that they outlive a schema snapshot.
export async function createResolvers(args: CreateResolversArgs, options: PluginOptions): Promise<void> {
  const settings = contextOf(args, options).settings;
  args.createResolvers({
    MdBlogPost: entryResolvers(args.cache),
    MdBlogPage: entryResolvers(args.cache),
    MarkdownRemark: markdownRemarkResolvers(args, settings),
  });
  await fileFieldResolvers(args, settings);
}
