import { createRequire } from "node:module";
import os from "node:os";
import pLimit from "p-limit";
import type sharp from "sharp";

/** The copy of sharp that gatsby-plugin-sharp uses: a second one in the process would clash with it. */
export async function loadSharp(): Promise<typeof sharp> {
  const plugin = createRequire(import.meta.url).resolve("gatsby-plugin-sharp");
  const instance = createRequire(plugin)("sharp") as typeof sharp;
  // libvips caches by file name, and would answer for a replaced file with the old one.
  instance.cache(false);
  return instance;
}

/** Bounds the memory that decoded pictures take. */
export const fewImagesAtOnce = pLimit(Math.min(4, os.availableParallelism()));
