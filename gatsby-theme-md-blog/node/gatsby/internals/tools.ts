import type { NodePluginArgs } from "gatsby";
import type { GatsbyTools } from "../../pipeline/context.js";
import { holds } from "./assumption.js";
import { forgetJobsReading } from "./image-jobs.js";
import { moveJobsToBackground } from "./image-worker.js";
import { webpackResolver } from "./mdx-pages.js";
import { remarkImages, runRemarkImages } from "./remark-images.js";
import { createTransformer } from "./transformer.js";

/** What the pipeline is handed, so that no folder below gatsby/ knows how it is done. */
export function gatsbyTools(args: NodePluginArgs): GatsbyTools {
  return {
    createTransformer: (plugins) => createTransformer(args, plugins),
    askWebpack: webpackResolver(args),
    makeVariant: holds(remarkImages) ? (job) => runRemarkImages(job, args) : undefined,
    forgetJobsReading: (folder) => forgetJobsReading(args, folder),
    moveJobsToBackground,
  };
}
