import pLimit from "p-limit";
import { fileHash, textHash } from "../fs/file-hash.js";
import { isImageFile } from "../fs/file-kinds.js";
import { memoized } from "../fs/memoize.js";
import type { Image } from "../schema/results.js";
import { imageFacts, cacheImageFacts } from "./image-size.js";
import type { Size } from "./images/image-facts.js";
import { createResizer } from "./images/resizer.js";
import { drawShareImage, isStrip, shareSize } from "./images/share-image.js";
import { scaled, variantsFor, type Candidate } from "./images/variants.js";
import { createCopier } from "./linked-files.js";
import type { Publishing } from "./publishing.js";

/** Puts files into `public`. Each answer depends only on the file and the options, and is cheap once cached. */
export interface Publisher {
  /** Publishes a file as it is, and gives its encoded URL with the prefix. */
  publishFile(file: string): Promise<string>;
  /** Publishes an image for showing at up to `width` CSS pixels. Nothing for a corrupt file. */
  publishImage(file: string, width?: number): Promise<Image | undefined>;
  /** Publishes an image in one file of that width, and gives its URL. */
  publishLarge(file: string, width: number): Promise<string | undefined>;
  /** One JPEG for Open Graph. Nothing for a corrupt file, or a format that cannot be made into one. */
  publishShareImage(file: string): Promise<Image | undefined>;
  /** Fills and prunes the image cache. Call it at the end of a build, when every image is in `public`. */
  keepImages(): Promise<void>;
}

const single = (src: string, size?: Size): Image => ({
  src,
  srcSet: null,
  sources: [],
  width: size?.width ?? null,
  height: size?.height ?? null,
  alt: "",
});

export function createPublisher(publishing: Publishing): Publisher {
  const { settings, index, store, output, report, makeVariant, sharpInputs, imageCache } = publishing;
  const copy = createCopier(publishing);
  const resizer = makeVariant && createResizer(publishing, makeVariant);
  const resize = resizer?.resize;
  // So that a photo's pixels are still at hand when its next size is asked for.
  const fewAtOnce = pLimit(4);
  const urls = new Map<string, Promise<string>>();
  const images = new Map<string, Promise<Image | undefined>>();

  const publishFile = (file: string): Promise<string> => memoized(urls, file, () => copy(file));
  const srcSetOf = (candidates: Candidate[]): string =>
    candidates.map(({ url, width }) => `${settings.assetPrefix}${url} ${width}w`).join(", ");

  async function publishImage(file: string, width: number): Promise<Image | undefined> {
    const facts = await imageFacts(file, store, index);
    // A format that the theme does not know may be one that a browser does.
    if (!facts) return isImageFile(file) ? undefined : single(await publishFile(file));
    const size = scaled(facts, width);
    if (!facts.resizable || !resize) return single(await publishFile(file), size);

    const original = { file, facts, hash: await fileHash(file, store, index) };
    const variants = variantsFor(facts, size.width, settings.images);
    const made = await Promise.all(variants.map((variant) => resize(original, variant)));
    const fallback = made.pop() ?? [];
    const src = fallback.find((candidate) => candidate.width >= size.width)?.url;
    if (!src) return undefined;
    return {
      ...single(settings.assetPrefix + src, size),
      srcSet: srcSetOf(fallback),
      sources: made.map((candidates, at) => ({ type: `image/${variants[at]?.format}`, srcSet: srcSetOf(candidates) })),
    };
  }

  async function publishLarge(file: string, width: number): Promise<string | undefined> {
    const facts = await imageFacts(file, store, index);
    if (!facts?.resizable || !resize) return publishFile(file);
    // The last format but the fallback is the one that every browser takes.
    const variants = variantsFor(facts, width, settings.images);
    const { format = "jpg" } = variants.at(-2) ?? variants[0] ?? {};
    const original = { file, facts, hash: await fileHash(file, store, index) };
    const large = (await resize(original, { format, widths: [width] })).at(-1);
    return large && settings.assetPrefix + large.url;
  }

  async function publishShareImage(file: string): Promise<Image | undefined> {
    const facts = await imageFacts(file, store, index);
    if (!facts) return undefined;
    const size = shareSize(facts);
    const { quality } = settings.images;
    const hash = await fileHash(file, store, index);
    const isCropped = isStrip(facts);
    const sitePath = `/static/${textHash(`${isCropped ? "crop" : "share"} ${hash} ${quality}`)}/share.jpg`;
    const draw = async (): Promise<Buffer | undefined> => {
      const drawn = await sharpInputs.photos
        .open({ file, hash, facts }, isCropped ? facts.width : size.width, (picture) =>
          drawShareImage(picture, size, quality),
        )
        .catch(() => undefined);
      if (drawn) await imageCache?.write(sitePath, drawn);
      return drawn;
    };
    output.claim(sitePath);
    if (output.exists(sitePath)) await imageCache?.markUsed(sitePath);
    else {
      const bytes = (await imageCache?.read(sitePath)) ?? (await draw());
      if (!bytes) return undefined;
      await output.write(sitePath, bytes);
    }
    return single(settings.assetPrefix + sitePath, size);
  }

  async function keepImages(): Promise<void> {
    if (!imageCache) return;
    await Promise.all([resizer?.keepIn(imageCache), cacheImageFacts(store, imageCache)]);
    await imageCache.close(report);
  }

  return {
    publishFile,
    publishLarge,
    keepImages,
    publishImage: (file, width = settings.images.maxWidth) =>
      memoized(images, `${width} ${file}`, () => fewAtOnce(publishImage, file, width)),
    publishShareImage: (file) => memoized(images, `share ${file}`, () => fewAtOnce(publishShareImage, file)),
  };
}
