import type { Raw, Sharp } from "sharp";
import { memoized } from "../../fs/memoize.js";
import type { ImageFacts } from "./image-facts.js";
import { fewImagesAtOnce, loadSharp } from "./sharp.js";
import { scaled } from "./variants.js";

export interface Original {
  file: string;
  hash: string;
  facts: ImageFacts;
}

interface Pixels {
  data: Buffer;
  raw: Raw;
}

/** The widest file that is made of a photo, unless the column is wider still. */
const DECODED_WIDTH = 2560;
const MOST_PIXELS = 2560 * 4600;
const MOST_CACHED = 8;
const CACHED_FOR_MS = 10_000;

async function openFile(file: string): Promise<Sharp> {
  return (await loadSharp())(file, { failOn: "error" }).rotate();
}

async function decode({ file, facts }: Original): Promise<Pixels> {
  const picture = (await openFile(file)).resize({ ...scaled(facts, DECODED_WIDTH), fit: "fill" });
  const { data, info } = await picture.raw().toBuffer({ resolveWithObject: true });
  return { data, raw: { width: info.width, height: info.height, channels: info.channels } };
}

/** The pixels of the last few photos. All the sizes of one are asked for in a row, and so come from one decode. */
export class DecodedPhotos {
  readonly #pixels = new Map<string, Promise<Pixels>>();
  readonly #decoded: string[] = [];

  /** Calls `use` with the decoded, upright picture, which is at least `width` wide, or as wide as its file. */
  async open<Result>(original: Original, width: number, use: (picture: Sharp) => Promise<Result>): Promise<Result> {
    const { file, hash, facts } = original;
    const size = scaled(facts, DECODED_WIDTH);
    // The text of a screenshot would suffer from being resized twice.
    const isPhoto = facts.format === "jpg" && width <= size.width && size.width * size.height <= MOST_PIXELS;
    if (!isPhoto) return fewImagesAtOnce(async () => use(await openFile(file)));
    const { data, raw } = await memoized(this.#pixels, hash, () =>
      fewImagesAtOnce(decode, original).finally(() => this.#forgetSoon(hash)),
    );
    return use((await loadSharp())(data, { raw }));
  }

  #forgetSoon(hash: string): void {
    this.#decoded.push(hash);
    for (const oldest of this.#decoded.splice(0, this.#decoded.length - MOST_CACHED)) this.#pixels.delete(oldest);
    setTimeout(() => this.#pixels.delete(hash), CACHED_FOR_MS).unref();
  }
}
