import type { NodePluginArgs } from "gatsby";
import { checkCssReset } from "../outputs/css-reset.js";
import { mendPages } from "../outputs/mend-pages.js";
import { hostRedirects } from "../outputs/redirects.js";
import { writeSearchIndex } from "../outputs/search-index.js";
import type { PublishedBlog } from "../outputs/types.js";
import { writeOutputs } from "../outputs/write-outputs.js";
import { filesBesidePages } from "../references/beside-pages.js";
import { decodePath, encodePath, pathKey } from "../urls/paths.js";
import type { SourcedBlog } from "./context.js";
import { gatsbyState } from "./internals/state.js";
import { STAND_IN_FOLDER } from "./templates.js";

function publishedBlog(args: NodePluginArgs, { entries, blog, languageOf }: SourcedBlog): PublishedBlog {
  const pages = [...gatsbyState(args).pages.values()].filter(({ path }) => !path.startsWith(STAND_IN_FOLDER));
  return {
    plan: blog.plan,
    entries,
    pages: pages.map(({ path, matchPath, context }) => ({
      path,
      matchPath,
      isOwn: Boolean(context.mdBlog),
      alternates: languageOf(path)?.alternates,
    })),
  };
}

/** Starts the outputs that other processes make, so that they use whatever time the build leaves idle. */
export async function writeInBackground({ cards, outputs, entries, blog }: SourcedBlog): Promise<void> {
  // Search first, because Pagefind takes the most memory, and Gatsby's own grows as the build goes on.
  await Promise.all([writeSearchIndex(outputs, { plan: blog.plan, entries }), cards.finish()]);
}

/** Feeds, the sitemap, robots.txt, redirects and the files beside pages. */
export async function writeSiteOutputs(args: NodePluginArgs, run: SourcedBlog): Promise<void> {
  const { settings, index, content } = run.blog;
  const keptFiles = settings.linkedFiles.keepLocation ? filesBesidePages(settings, index, content) : undefined;
  await writeOutputs(run.outputs, { ...publishedBlog(args, run), keptFiles });
}

/** For a host that can answer 301 itself. The site's pages and its own redirects must be known, since they win. */
export function createRedirects(args: NodePluginArgs, run: SourcedBlog): void {
  const { pathPrefix } = run.blog.settings;
  const keyOf = (url: string): string => pathKey(decodePath(url));
  const taken = new Map(gatsbyState(args).redirects.map(({ fromPath, toPath }) => [keyOf(fromPath), toPath]));
  for (const { path: from, to, entry } of hostRedirects(run.outputs, publishedBlog(args, run))) {
    const rival = taken.get(pathKey(pathPrefix + from));
    if (entry && rival !== undefined && keyOf(rival) !== pathKey(pathPrefix + to)) {
      const message = `the site redirects the alias ${from} to ${rival}, so where it leads depends on the host`;
      const fix = "Remove it from the post's aliases, or remove the site's redirect.";
      run.report({ severity: "hint", kind: "alias-redirected", file: entry.file, message, fix });
    }
    if (rival !== undefined) continue;
    const paths = { fromPath: encodePath(from), toPath: encodePath(to) };
    // Without `force`, Netlify would serve the HTML page that stands there for plain hosts.
    args.actions.createRedirect({ ...paths, isPermanent: true, ignoreCase: false, force: true });
  }
}

export function mendBuiltPages(args: NodePluginArgs, run: SourcedBlog, sinceMs = -Infinity): void {
  const { pages } = publishedBlog(args, run);
  mendPages(run.outputs, pages, sinceMs);
  checkCssReset(run.outputs, pages);
}
