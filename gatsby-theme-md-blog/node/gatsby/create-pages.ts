import type { CreatePagesArgs, PluginOptions } from "gatsby";
import type { PageRoute } from "../blog/plan-types.js";
import { inSite } from "../fs/folders.js";
import type { PageContext } from "../schema/results.js";
import { pageUrl } from "../urls/paths.js";
import { contextOf, latestRun } from "./context.js";
import { prepareFileFields } from "./file-fields/prepare.js";
import { withContent } from "./internals/mdx-pages.js";
import { writeMdxModules } from "./mdx-modules.js";
import { entryIdOfFile, listNodeId } from "./nodes/node-ids.js";
import { hasPageFromFile } from "./internals/state.js";
import { standInPages, templateFile } from "./templates.js";

function nodeIdOf({ entry, list }: PageRoute, args: CreatePagesArgs): string | undefined {
  return entry ? entryIdOfFile(args, entry.file) : list && listNodeId(args, list.path);
}

/** Whether a file in the site's src/pages has made this page. Gatsby copies a `/404/` to `/404.html` itself. */
function isSitesOwn({ path }: PageRoute, args: CreatePagesArgs): boolean {
  return (path === "/404.html" ? [path, "/404/", "/404"] : [path]).some((one) => hasPageFromFile(args, one));
}

export async function createPages(args: CreatePagesArgs, options: PluginOptions): Promise<void> {
  const buildContext = contextOf(args, options);
  const run = latestRun(buildContext);
  const { settings, plan } = run.blog;
  await prepareFileFields(args, settings, run);

  const modules = writeMdxModules(run);
  if (buildContext.isDeveloping) for (const page of standInPages(plan.pages)) args.actions.createPage(page);
  for (const page of plan.pages) {
    // The site's pages are made after the theme's and replace them, but develop makes those of src/pages only once.
    if (isSitesOwn(page, args)) continue;
    const context: PageContext = {
      mdBlog: true,
      url: pageUrl(page.path, settings),
      id: nodeIdOf(page, args),
      kind: page.kind,
      lang: plan.editionOf(page).locale,
      mdBlogLanguage: run.languageOf(page.path),
    };
    const template = templateFile(page.template);
    const shown = page.entry ?? (page.list?.page === 1 ? page.list.intro : undefined);
    const module = modules.get(shown?.file ?? "");
    if (shown && module) context.mdxFile = inSite(shown.file, settings);
    const component = module ? withContent(template, module) : template;
    args.actions.createPage({ path: page.path, component, context });
  }
}
