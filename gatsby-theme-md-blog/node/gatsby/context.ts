import pLimit, { type LimitFunction } from "p-limit";
import { memoized } from "../fs/memoize.js";
import { resolveSettings, type Settings } from "../options/settings.js";
import type { BuildContext, Run } from "../pipeline/context.js";
import type { FindPageLanguage } from "../pipeline/page-languages.js";
import type { FinishedEntry } from "../pipeline/publish.js";
import { mustKeepRuntime } from "./internals/script-list.js";
import { gatsbyState, isDeveloping, type WithStore } from "./internals/state.js";
import type { PreviousRun } from "./interruptions.js";
import type { NodeWriter } from "./nodes/node-writer.js";

/** What `sourceNodes` hands to the later APIs of the main process. */
export interface SourcedBlog extends Run {
  entries: FinishedEntry[];
  languageOf: FindPageLanguage;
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
  /** The path of each file that webpack put into `public`. */
  bundled: Set<string>;
  previousRun?: PreviousRun;
  /** Whether this build wrote none of Gatsby's JavaScript, so that nothing can load `page-data`. */
  hasNoRuntime?: boolean;
  /** The stamp of each `File` node's file when it was last sourced. */
  fileStamps?: Map<string, string | undefined>;
  latest?: SourcedBlog;
}

function siteSettings(args: WithStore, options: object): Settings {
  const { program, config } = gatsbyState(args);
  const { trailingSlash, siteMetadata, pathPrefix, assetPrefix } = config;
  const prefixes = program.prefixPaths ? { pathPrefix, assetPrefix } : {};
  const settings = resolveSettings(options, { root: program.directory, trailingSlash, siteMetadata, ...prefixes });
  return mustKeepRuntime() ? { ...settings, hydrate: true } : settings;
}

// Gatsby gives a plugin no place for state, but every API gets the same store.
const contexts = new WeakMap<object, GatsbyContext>();

/** @throws {OptionsError} naming every option that is wrong. */
export function contextOf(args: WithStore, options: object): GatsbyContext {
  return memoized(contexts, args.store, () => ({
    settings: siteSettings(args, options),
    isDeveloping: isDeveloping(),
    sitePlugins: gatsbyState(args).flattenedPlugins,
    oneAtATime: pLimit(1),
    isWatching: false,
    printed: "",
    bundled: new Set<string>(),
  }));
}

export function latestRun({ latest }: GatsbyContext): SourcedBlog {
  if (!latest) throw new Error("gatsby-theme-md-blog could not read the blog. The cause is printed above.");
  return latest;
}
