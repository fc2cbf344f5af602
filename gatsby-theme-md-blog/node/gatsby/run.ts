import type { FinishedEntry } from "../blog/finish-entry.js";
import type { PlannedPage } from "../blog/page-plan.js";
import type { Workshop } from "../blog/workshop.js";
import type { Problem } from "../problems/problem.js";
import type { NodeWriter } from "./nodes/node-writer.js";

/** What `sourceNodes` hands to the later APIs of the main process. A build has one run; develop has one a change. */
export interface Run {
  workshop: Workshop;
  entries: FinishedEntry[];
  pages: PlannedPage[];
  nodes: NodeWriter;
  /** The one list. `workshop.report` adds to it. */
  problems: Problem[];
  /** The social cards and the search index, which are made beside the rest of a build. */
  background?: Promise<void>;
}

export const runs: { latest?: Run } = {};

export function latestRun(): Run {
  if (!runs.latest) throw new Error("gatsby-theme-md-blog could not read the blog. The cause is printed above.");
  return runs.latest;
}
