import { createRequire } from "node:module";

export const SHARP_WORKER = "gatsby-plugin-sharp/gatsby-worker.js";

/** As much of a job as the theme reads. All of it is JSON. */
export interface ImageJob {
  inputPaths: { path: string }[];
}

export interface JobMessage {
  id: number;
  job: ImageJob;
}

export interface ResultMessage {
  id: number;
  isDone: boolean;
}

interface SharpWorker {
  IMAGE_PROCESSING: (job: ImageJob) => Promise<unknown>;
}

/** The module in which Gatsby looks up the function for each of gatsby-plugin-sharp's jobs. */
export const loadSharpWorker = (): SharpWorker => createRequire(import.meta.url)(SHARP_WORKER) as SharpWorker;
