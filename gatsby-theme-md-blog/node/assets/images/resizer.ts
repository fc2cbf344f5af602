import fs from "node:fs";
import { textHash } from "../../fs/file-hash.js";
import { publishedName } from "../../fs/file-kinds.js";
import { memoized } from "../../fs/memoize.js";
import { decodePath } from "../../urls/paths.js";
import type { Publishing } from "../publishing.js";
import type { Original } from "./decoded-photos.js";
import type { ImageCache } from "./image-cache.js";
import type { Candidate, MakeVariant, Variant } from "./variants.js";

export interface Resizer {
  /** Sees to it that a variant's files will be in `public` when the build ends. */
  resize(original: Original, variant: Variant): Promise<Candidate[]>;
  /** Puts this build's files into the cache. Call it once sharp's jobs have ended. */
  keepIn(cache: ImageCache): Promise<void>;
}

export function createResizer(
  { settings, store, output, sharpInputs: inputs, imageCache }: Publishing,
  makeVariant: MakeVariant,
): Resizer {
  const { quality } = settings.images;
  const results = new Map<string, Promise<Candidate[]>>();
  const fileOf = ({ url }: Candidate): string => output.fileOf(decodePath(url));
  const isWritten = (candidate: Candidate): boolean =>
    Boolean(fs.statSync(fileOf(candidate), { throwIfNoEntry: false })?.size);

  /** Copies a variant's files from the cache to `public`, if it has every one. */
  async function restore(key: string): Promise<Candidate[] | undefined> {
    const candidates = await imageCache?.readJson<Candidate[]>(key);
    for (const { url } of candidates ?? []) {
      const bytes = await imageCache?.read(url);
      if (!bytes) return undefined;
      await output.write(decodePath(url), bytes);
    }
    return candidates;
  }

  async function make(original: Original, variant: Variant, key: string): Promise<Candidate[]> {
    const source = await inputs.copyOf(original, Math.max(...variant.widths));
    // A folder for each variant, so that no two of sharp's jobs write one file, and none of them the site's own.
    const digest = textHash(key);
    const candidates = await makeVariant({ ...variant, source, name: publishedName(original.file), digest, quality });
    inputs.requested.add(key);
    return candidates;
  }

  async function resize(original: Original, variant: Variant, key: string): Promise<Candidate[]> {
    const wanted = ({ width }: Candidate): boolean => width <= Math.max(...variant.widths);
    let candidates = (await store.get(key)) as Candidate[] | undefined;
    if (!candidates || !(inputs.requested.has(key) || candidates.filter(wanted).every(isWritten))) {
      candidates = (await restore(key)) ?? (await make(original, variant, key));
      await store.set(key, candidates);
    }
    for (const { url } of candidates) output.claim(decodePath(url));
    return candidates.filter(wanted);
  }

  async function keepIn(cache: ImageCache): Promise<void> {
    for (const [key, result] of results) {
      const candidates = await result;
      // A file that an earlier build left in `public` may have been cut short, so only new ones are trusted.
      if (inputs.requested.has(key) && candidates.every(isWritten)) {
        await Promise.all(candidates.map((one) => cache.write(one.url, fs.readFileSync(fileOf(one)))));
        await cache.write(key, JSON.stringify(candidates));
      } else {
        await Promise.all([key, ...candidates.map(({ url }) => url)].map((used) => cache.markUsed(used)));
      }
    }
  }

  return {
    keepIn,
    resize(original, variant) {
      const key = `image ${original.hash} ${variant.format} ${variant.widths} ${quality} ${publishedName(original.file)}`;
      return memoized(results, key, () => resize(original, variant, key));
    },
  };
}
