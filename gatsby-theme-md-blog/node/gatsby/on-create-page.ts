import type { CreatePageArgs, PluginOptions } from "gatsby";
import { isMultilingual } from "../options/editions.js";
import { contextOf } from "./context.js";

/** On a blog in several languages, the site's own pages get theirs as the theme's do, for the layout and the hooks. */
export function onCreatePage(args: CreatePageArgs, options: PluginOptions): void {
  const { page, actions } = args;
  const { settings, latest } = contextOf(args, options);
  if (!latest || !isMultilingual(settings) || page.context?.mdBlog || page.context?.mdBlogLanguage) return;
  actions.createPage({ ...page, context: { ...page.context, mdBlogLanguage: latest.languageOf(page.path) } });
}
