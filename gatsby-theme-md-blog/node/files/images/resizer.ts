import fs from "node:fs";
import { decodePath } from "../../urls/paths.js";
import { textHash } from "../file-hash.js";
import { publishedName } from "../file-kinds.js";
import { memoized } from "../memoize.js";
import type { Publishing } from "../publishing.js";
import { runRemarkImages, type Candidate } from "./remark-images.js";
import type { Variant } from "./variants.js";
import { Workbench, type Original } from "./workbench.js";

export type Resize = (original: Original, variant: Variant) => Promise<Candidate[]>;

const workbenches = new WeakMap<object, Workbench>();

/** Gives the function that sees to it that a variant's files will be in `public` when the build ends. */
export function createResizer({ settings, store, output, gatsby }: Publishing): Resize {
  const workbench = memoized(workbenches, gatsby.store, () => new Workbench(settings.root, gatsby.store));
  const { quality } = settings.images;
  const results = new Map<string, Promise<Candidate[]>>();
  const isWritten = ({ url }: Candidate): boolean =>
    Boolean(fs.statSync(output.fileOf(decodePath(url)), { throwIfNoEntry: false })?.size);

  async function resize(original: Original, variant: Variant, key: string): Promise<Candidate[]> {
    const widest = Math.max(...variant.widths);
    const wanted = ({ width }: Candidate): boolean => width <= widest;
    let candidates = (await store.get(key)) as Candidate[] | undefined;
    if (!candidates || !(workbench.ordered.has(key) || candidates.filter(wanted).every(isWritten))) {
      const source = await workbench.copyOf(original, widest);
      // A folder for each variant, so that no two of sharp's jobs write one file, and none of them the site's own.
      const digest = textHash(key);
      candidates = await runRemarkImages(
        { ...variant, source, name: publishedName(original.file), digest, quality },
        gatsby,
      );
      workbench.ordered.add(key);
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
