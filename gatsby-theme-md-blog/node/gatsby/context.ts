import type { NodePluginArgs } from "gatsby";
import pLimit, { type LimitFunction } from "p-limit";
import type { PlannedPage } from "../blog/page-plan.js";
import { memoized } from "../fs/memoize.js";
import type { BuildContext, Run } from "../pipeline/context.js";
import type { FinishedEntry } from "../pipeline/publish.js";
import type { PreviousRun } from "./interruptions.js";
import type { NodeWriter } from "./nodes/node-writer.js";
import { gatsbyState, isDeveloping, siteSettings } from "./site-settings.js";

/** What `sourceNodes` hands to the later APIs of the main process. */
export interface SourcedBlog extends Run {
  entries: FinishedEntry[];
  pages: PlannedPage[];
  nodes: NodeWriter;
  /** The social cards and the search index, which are made beside the rest of a build. */
  background?: Promise<void>;
}

/** The build's context, with what only Gatsby's APIs need. Whatever must outlive one call of theirs is here. */
export interface GatsbyContext extends BuildContext {
  /** Under develop, a second save may come while the first is still being sourced. */
  oneAtATime: LimitFunction;
  isWatching: boolean;
  /** The report as it was last printed. */
  printed: string;
  previousRun?: PreviousRun;
  /** The stamp of each `File` node's file when it was last sourced. */
  fileStamps?: Map<string, string | undefined>;
  latest?: SourcedBlog;
}

// Gatsby gives a plugin no place for state, but every API gets the same store.
const contexts = new WeakMap<object, GatsbyContext>();

/** @throws {OptionsError} naming every option that is wrong. */
export function contextOf(args: Pick<NodePluginArgs, "store">, options: object): GatsbyContext {
  return memoized(contexts, args.store, () => ({
    settings: siteSettings(args, options),
    isDeveloping: isDeveloping(),
    sitePlugins: gatsbyState(args).flattenedPlugins,
    oneAtATime: pLimit(1),
    isWatching: false,
    printed: "",
  }));
}

export function latestRun({ latest }: GatsbyContext): SourcedBlog {
  if (!latest) throw new Error("gatsby-theme-md-blog could not read the blog. The cause is printed above.");
  return latest;
}
