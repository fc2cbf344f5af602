import type { NodePluginArgs } from "gatsby";
import { GatsbyChanged, holds, type Assumption } from "./assumption.js";

const CACHE = "query-result-hashes";

export const queryResults: Assumption = {
  about: "the cache of query results",
  evidence: { "gatsby/dist/query/query-runner.js": [CACHE, "resultHashCacheKey = queryJob.id"] },
  otherwise: "After `gatsby develop`, or a build that did not finish, the next run needs `gatsby clean`.",
};

/** Gatsby writes no page whose query gives what it gave last time, even if that run never got to write it. */
export async function forgetQueryResults({ getCache }: NodePluginArgs, pages: { path: string }[]): Promise<void> {
  if (!holds(queryResults)) throw new GatsbyChanged(queryResults.about, "Run `gatsby clean` first.");
  const results = getCache(CACHE);
  await Promise.all(pages.map((page) => results.del(page.path)));
}
