import type { NodePluginArgs } from "gatsby";
import type { GatsbyTools } from "../../pipeline/context.js";
import { holds } from "./assumption.js";
import { forgetJobsReading } from "./image-jobs.js";
import { moveJobsToBackground } from "./image-worker.js";
import { webpackResolver } from "./mdx-pages.js";
import { remarkImages, runRemarkImages } from "./remark-images.js";
import { connectRemarkPlugins } from "./remark-plugins.js";

/** What the pipeline is handed, so that no folder below gatsby/ knows how it is done. */
export function gatsbyTools(args: NodePluginArgs): GatsbyTools {
  return {
    connectRemarkPlugins: (user, markdownNodeOf) => connectRemarkPlugins(args, user, markdownNodeOf),
    askWebpack: webpackResolver(args),
    makeVariant: holds(remarkImages) ? (job) => runRemarkImages(job, args) : undefined,
    forgetJobsReading: (folder) => forgetJobsReading(args, folder),
    moveJobsToBackground,
  };
}
