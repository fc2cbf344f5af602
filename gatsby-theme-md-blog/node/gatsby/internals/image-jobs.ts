import fs from "node:fs";
import path from "node:path";
import { isInside } from "../../fs/folders.js";
import { GatsbyChanged, holds, type Assumption } from "./assumption.js";
import type { WithStore } from "./state.js";

type FinishedJobs = Map<string, { inputPaths: { path: string }[] }>;

const REMOVE_JOB = "REMOVE_STALE_JOB_V2";

export const finishedJobs: Assumption = {
  about: "the list of finished image jobs",
  evidence: { "gatsby/dist/redux/reducers/jobsv2.js": [REMOVE_JOB, "complete: new Map()", "inputPaths:"] },
  otherwise: "After a run that was killed, the next needs `gatsby clean`.",
};

/** Gatsby never repeats a job that it remembers, even when the job's files are gone from `public`. */
export function forgetJobsReading({ store }: WithStore, folder: string): void {
  if (!holds(finishedJobs)) {
    // Gatsby forgets by itself a job whose input is gone, and only a killed run leaves the folder.
    if (fs.existsSync(folder)) throw new GatsbyChanged(finishedJobs.about, "Run `gatsby clean` first.");
    return;
  }
  for (const [contentDigest, { inputPaths }] of store.getState().jobsV2.complete as FinishedJobs) {
    if (!inputPaths.some((input) => isInside(path.resolve(input.path), folder))) continue;
    store.dispatch({ type: REMOVE_JOB, payload: { contentDigest } });
  }
}
