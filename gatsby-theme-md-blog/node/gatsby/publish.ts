import type { NodePluginArgs } from "gatsby";
import type { PublishedBlog } from "../outputs/contract.js";
import { mendPages } from "../outputs/mend-pages.js";
import { writeSearchIndex } from "../outputs/search-index.js";
import { writeOutputs } from "../outputs/write-outputs.js";
import type { Run } from "./run.js";
import { gatsbyState } from "./site-settings.js";
import { STAND_IN_FOLDER } from "./templates.js";

function publishedBlog(args: NodePluginArgs, { entries }: Run): PublishedBlog {
  const pages = [...gatsbyState(args).pages.values()].filter(({ path }) => !path.startsWith(STAND_IN_FOLDER));
  return {
    entries,
    pages: pages.map(({ path, matchPath, context }) => ({ path, matchPath, isOwn: Boolean(context.mdBlog) })),
  };
}

/** Starts the outputs that other processes make, so that they use whatever time the build leaves idle. */
export async function writeInBackground({ workshop, entries }: Run): Promise<void> {
  const { cards, outputs } = workshop;
  // Search first, because Pagefind takes the most memory, and Gatsby's own grows as the build goes on.
  await Promise.all([writeSearchIndex(outputs, entries), cards.finish()]);
}

/** Feeds, the sitemap, robots.txt and redirects. */
export async function writeSiteOutputs(args: NodePluginArgs, run: Run): Promise<void> {
  await writeOutputs(run.workshop.outputs, publishedBlog(args, run));
}

export function mendBuiltPages(args: NodePluginArgs, run: Run): void {
  mendPages(run.workshop.outputs, publishedBlog(args, run).pages);
}
