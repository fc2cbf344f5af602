import { fileHash, type FileIndex } from "../fs/file-hash.js";
import { isImageFile } from "../fs/file-kinds.js";
import { memoized } from "../fs/memoize.js";
import { remember, type Store } from "../fs/store.js";
import type { ImageCache } from "./images/image-cache.js";
import { readImageFacts, type ImageFacts, type ShownImage } from "./images/image-facts.js";

export { isImageFile };

type Found = ImageFacts | undefined;

const known = new WeakMap<Store, Map<string, Promise<Found>>>();

/** The number changes when the facts gain a field, since the image cache outlasts an upgrade. */
const keyOf = (hash: string): string => `image-facts 2 ${hash}`;

function learn(store: Store, hash: string, find: () => Promise<Found>): Promise<Found> {
  const facts = memoized(known, store, () => new Map());
  return memoized(facts, hash, () => remember(store, keyOf(hash), "1", find));
}

/** An image's facts are cached by its content, so that a fresh checkout with an old cache decodes nothing. */
export async function imageFacts(file: string, store: Store, index?: FileIndex): Promise<Found> {
  const hash = await fileHash(file, store, index).catch(() => undefined);
  return hash ? learn(store, hash, () => readImageFacts(file)) : undefined;
}

/** Takes from the cache what it knows of the site's images, so that none is decoded to see that it is whole. */
export async function restoreImageFacts(index: FileIndex, store: Store, cache: ImageCache): Promise<void> {
  async function restore(file: string): Promise<void> {
    const hash = await fileHash(file, store, index).catch(() => undefined);
    const facts = hash && (await cache.readJson<ImageFacts>(keyOf(hash)));
    if (facts) await learn(store, hash, () => Promise.resolve(facts));
  }
  await Promise.all([...index.files.keys()].filter(isImageFile).map(restore));
}

/** A failure to read the file is not cached, as its cause may pass. */
export async function cacheImageFacts(store: Store, cache: ImageCache): Promise<void> {
  for (const [hash, found] of known.get(store) ?? []) {
    const facts = await found;
    if (facts && !(await cache.readJson(keyOf(hash)))) await cache.write(keyOf(hash), JSON.stringify(facts));
  }
}

/** The size of an image as shown, after EXIF rotation. Nothing for a corrupt or unreadable file. */
export async function imageSize(file: string, index: FileIndex, store: Store): Promise<ShownImage | undefined> {
  const facts = await imageFacts(file, store, index);
  return facts && { width: facts.width, height: facts.height, ...(facts.hasDarkInk && { hasDarkInk: true }) };
}
