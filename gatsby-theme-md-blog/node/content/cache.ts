import fs from "node:fs";
import type { Settings } from "../options/settings.js";
import type { Source } from "./discover.js";
import { readFile, type Reading } from "./read-file.js";

/** Lets a second `readContent` parse only the files that changed. */
export type ContentCache = Map<string, { stamp: string; reading: Reading }>;

export function createContentCache(): ContentCache {
  return new Map();
}

function stampOf(
  source: Source,
  { timeZone, permalink, basePath, trailingSlash, siteUrl }: Settings,
): string | undefined {
  try {
    const { mtimeMs, ctimeMs, size } = fs.statSync(source.file);
    return JSON.stringify([mtimeMs, ctimeMs, size, source, timeZone, permalink, basePath, trailingSlash, siteUrl]);
  } catch {
    return undefined;
  }
}

export function readCached(source: Source, settings: Settings, cache?: ContentCache): Reading {
  const stamp = cache && stampOf(source, settings);
  const known = cache?.get(source.file);
  if (known && known.stamp === stamp) return known.reading;
  const reading = readFile(source, settings);
  if (stamp) cache.set(source.file, { stamp, reading });
  return reading;
}
