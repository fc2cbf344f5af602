import type { NodePluginArgs } from "gatsby";
import type { PublishedBlog } from "../outputs/contract.js";
import { writeSearchIndex } from "../outputs/search-index.js";
import { writeOutputs } from "../outputs/write-outputs.js";
import type { Run } from "./run.js";
import { gatsbyState } from "./site-settings.js";

function publishedBlog(args: NodePluginArgs, { entries }: Run): PublishedBlog {
  const pages = [...gatsbyState(args).pages.values()];
  return {
    entries,
    pages: pages.map(({ path, matchPath, context }) => ({ path, matchPath, isOwn: Boolean(context.mdBlog) })),
  };
}

/** Starts the outputs that other processes make, so that they use the core that webpack leaves idle. */
export async function writeInBackground({ workshop, entries }: Run): Promise<void> {
  const { cards, outputs } = workshop;
  cards.start();
  await Promise.all([cards.finish(), outputs.settings.search && writeSearchIndex(outputs, entries)]);
}

/** Feeds, the sitemap, robots.txt and redirects. */
export async function writeSiteOutputs(args: NodePluginArgs, run: Run): Promise<void> {
  await writeOutputs(run.workshop.outputs, publishedBlog(args, run));
}
