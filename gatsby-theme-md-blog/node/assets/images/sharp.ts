import fs from "node:fs";
import { createRequire } from "node:module";
import os from "node:os";
import path from "node:path";
import pLimit from "p-limit";
import type sharp from "sharp";

/** Finds the copy of sharp that gatsby-plugin-sharp uses: a second one in the process would clash with it. */
const fromPlugin = (): NodeJS.Require => createRequire(createRequire(import.meta.url).resolve("gatsby-plugin-sharp"));

export interface Manifest {
  version: string;
  optionalDependencies?: Record<string, string>;
}

/** sharp's main file, and its package.json, which it does not export. */
export function sharpPackage(): Manifest & { file: string } {
  const file = fromPlugin().resolve("sharp");
  return { ...(JSON.parse(fs.readFileSync(path.join(file, "../../package.json"), "utf8")) as Manifest), file };
}

export async function loadSharp(): Promise<typeof sharp> {
  const instance = fromPlugin()("sharp") as typeof sharp;
  // libvips caches by file name, and would answer for a replaced file with the old one.
  instance.cache(false);
  return instance;
}

/** Bounds the memory that decoded pictures take. */
export const fewImagesAtOnce = pLimit(Math.min(4, os.availableParallelism()));
