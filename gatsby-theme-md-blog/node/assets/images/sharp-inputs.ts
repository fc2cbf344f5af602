import fs from "node:fs";
import path from "node:path";
import type { Sharp } from "sharp";
import { memoized } from "../../fs/memoize.js";
import { copyWithoutPosition } from "../position/index.js";
import { DecodedPhotos, type Original } from "./decoded-photos.js";
import type { ImageFacts } from "./image-facts.js";
import { plainFormat, scaled } from "./variants.js";

/**
 * The copies that gatsby-plugin-sharp works from, for the life of the process. Given an original, it would also encode
 * it at full size in every format, and measure it before EXIF rotation.
 */
export class SharpInputs {
  /** What was handed to sharp by this process, and so is in `public` or on its way. */
  readonly requested = new Set<string>();
  readonly photos = new DecodedPhotos();
  readonly folder: string;
  readonly #isDeveloping: boolean;
  readonly #copies = new Map<string, Promise<string>>();

  constructor(root: string, isDeveloping: boolean) {
    this.folder = path.join(root, ".cache", "md-blog-sharp-inputs");
    this.#isDeveloping = isDeveloping;
    process.once("exit", () => fs.rmSync(this.folder, { recursive: true, force: true }));
  }

  /** An upright copy that is `width` wide. Under `gatsby develop`, which resizes on request, it may be wider. */
  copyOf(original: Original, width: number): Promise<string> {
    const { file, hash, facts } = original;
    const fits = facts.width === width || this.#isDeveloping;
    const isReady = fits && facts.flawless && !facts.rotated && ["jpg", "png", "webp"].includes(facts.format);
    const name = isReady ? hash : `${hash}-${width}`;
    return memoized(this.#copies, name, async () => {
      const copy = path.join(this.folder, name);
      const temp = `${copy}.part`;
      fs.mkdirSync(this.folder, { recursive: true });
      // A site may have told gatsby-plugin-sharp to keep metadata.
      if (isReady) await copyWithoutPosition(file, temp);
      else await this.photos.open(original, width, (picture) => shrink(picture, facts, width, temp));
      fs.renameSync(temp, copy);
      return copy;
    });
  }
}

async function shrink(picture: Sharp, facts: ImageFacts, width: number, target: string): Promise<void> {
  picture.resize({ ...scaled(facts, width), fit: "fill" });
  if (plainFormat(facts) === "png") picture.png({ compressionLevel: 1 });
  else picture.jpeg({ quality: 97, chromaSubsampling: "4:4:4", optimiseCoding: false });
  await picture.toFile(target);
}
