import type { NodePluginArgs } from "gatsby";
import { describeChange, holds, type Assumption } from "./assumption.js";
import { developEvents } from "./develop-events.js";
import { queryEngine } from "./engine.js";
import { finishedJobs } from "./image-jobs.js";
import { imageWorker } from "./image-worker.js";
import { mdxPages } from "./mdx-pages.js";
import { pageData } from "./page-data.js";
import { pluginApis } from "./plugin-instances.js";
import { queryResults } from "./query-results.js";
import { remarkImages } from "./remark-images.js";
import { keepRuntime, scriptList } from "./script-list.js";
import { command, pageOrigins } from "./state.js";
import { babelSetUp } from "./webpack/skip-babel.js";
import { browserBundle } from "./webpack/styles-only.js";
import { diskCache } from "./webpack/tune-config.js";

export const ASSUMPTIONS: Assumption[] = [
  command,
  pageOrigins,
  pluginApis,
  developEvents,
  queryResults,
  finishedJobs,
  imageWorker,
  remarkImages,
  diskCache,
  babelSetUp,
  browserBundle,
  pageData,
  scriptList,
  mdxPages,
  queryEngine,
];

/** Names each assumption that the installed Gatsby does not bear out. */
export function checkAssumptions({ reporter }: Pick<NodePluginArgs, "reporter">): void {
  const broken = ASSUMPTIONS.filter((assumption) => !holds(assumption));
  for (const { about, otherwise } of broken) reporter.warn(describeChange(about, otherwise));
  if (broken.includes(scriptList)) keepRuntime();
}
