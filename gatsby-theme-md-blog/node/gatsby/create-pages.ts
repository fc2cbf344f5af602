import type { CreatePagesArgs, PluginOptions } from "gatsby";
import type { PlannedPage } from "../blog/page-plan.js";
import { inSite } from "../fs/folders.js";
import { editionOf } from "../options/editions.js";
import type { PageContext } from "../schema/results.js";
import { pageUrl } from "../urls/paths.js";
import { contextOf, latestRun } from "./context.js";
import { prepareFileFields } from "./file-fields/prepare.js";
import { withContent } from "./internals/mdx-pages.js";
import { writeMdxModules } from "./mdx-modules.js";
import { entryIdOfFile, listNodeId } from "./nodes/node-ids.js";
import { hasPageFromFile } from "./internals/state.js";
import { standInPages, templateFile } from "./templates.js";

const NOT_FOUND_COPY = "/404.html";

function nodeIdOf({ template, file, path }: PlannedPage, args: CreatePagesArgs): string | undefined {
  if (file) return entryIdOfFile(args, file);
  return ["list", "archive", "author"].includes(template) ? listNodeId(args, path) : undefined;
}

export async function createPages(args: CreatePagesArgs, options: PluginOptions): Promise<void> {
  const buildContext = contextOf(args, options);
  const run = latestRun(buildContext);
  const { pages } = run;
  const { settings } = run.blog;
  await prepareFileFields(args, settings, run);

  const modules = writeMdxModules(run);
  if (buildContext.isDeveloping) for (const page of standInPages(pages)) args.actions.createPage(page);
  for (const page of pages) {
    // The site's pages are made after the theme's and replace them, but develop makes those of src/pages only once.
    if (hasPageFromFile(args, page.path)) continue;
    const context: PageContext = {
      mdBlog: true,
      url: pageUrl(page.path, settings),
      id: nodeIdOf(page, args),
      kind: page.kind,
      lang: editionOf(page, settings).locale,
      mdBlogLanguage: run.languageOf(page.path),
    };
    const template = templateFile(page.template);
    const module = modules.get(page.file ?? "");
    if (page.file && module) context.mdxFile = inSite(page.file, settings);
    const component = module ? withContent(template, module) : template;
    args.actions.createPage({ path: page.path, component, context });
    // Gatsby makes this copy only once, and develop deletes each page that is not made again after an edit.
    if (buildContext.isDeveloping && /^\/404\/?$/.test(page.path) && !hasPageFromFile(args, NOT_FOUND_COPY)) {
      args.actions.createPage({ path: NOT_FOUND_COPY, component, context });
    }
  }
}
