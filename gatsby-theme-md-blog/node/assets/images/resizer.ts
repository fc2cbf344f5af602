import fs from "node:fs";
import { textHash } from "../../fs/file-hash.js";
import { publishedName } from "../../fs/file-kinds.js";
import { memoized } from "../../fs/memoize.js";
import { decodePath } from "../../urls/paths.js";
import type { Publishing } from "../publishing.js";
import type { Original } from "./sharp-inputs.js";
import type { Candidate, MakeVariant, Variant } from "./variants.js";

export type Resize = (original: Original, variant: Variant) => Promise<Candidate[]>;

/** Gives the function that sees to it that a variant's files will be in `public` when the build ends. */
export function createResizer(
  { settings, store, output, sharpInputs: inputs }: Publishing,
  makeVariant: MakeVariant,
): Resize {
  const { quality } = settings.images;
  const results = new Map<string, Promise<Candidate[]>>();
  const isWritten = ({ url }: Candidate): boolean =>
    Boolean(fs.statSync(output.fileOf(decodePath(url)), { throwIfNoEntry: false })?.size);

  async function resize(original: Original, variant: Variant, key: string): Promise<Candidate[]> {
    const widest = Math.max(...variant.widths);
    const wanted = ({ width }: Candidate): boolean => width <= widest;
    let candidates = (await store.get(key)) as Candidate[] | undefined;
    if (!candidates || !(inputs.requested.has(key) || candidates.filter(wanted).every(isWritten))) {
      const source = await inputs.copyOf(original, widest);
      // A folder for each variant, so that no two of sharp's jobs write one file, and none of them the site's own.
      const digest = textHash(key);
      candidates = await makeVariant({ ...variant, source, name: publishedName(original.file), digest, quality });
      inputs.requested.add(key);
      await store.set(key, candidates);
    }
    for (const { url } of candidates) output.claim(decodePath(url));
    return candidates.filter(wanted);
  }

  return (original, variant) => {
    const key = `image ${original.hash} ${variant.format} ${variant.widths} ${quality} ${publishedName(original.file)}`;
    return memoized(results, key, () => resize(original, variant, key));
  };
}
