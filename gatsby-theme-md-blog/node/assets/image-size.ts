import { fileHash, type FileIndex } from "../fs/file-hash.js";
import { memoized } from "../fs/memoize.js";
import { remember, type Store } from "../fs/store.js";
import { readImageFacts, type ImageFacts, type Size } from "./images/image-facts.js";

export { isImageFile } from "../fs/file-kinds.js";

const known = new WeakMap<Store, Map<string, Promise<ImageFacts | undefined>>>();

/** Kept by content, so that a fresh checkout with an old cache decodes nothing. */
export async function imageFacts(file: string, store: Store, index?: FileIndex): Promise<ImageFacts | undefined> {
  const hash = await fileHash(file, store, index).catch(() => undefined);
  if (!hash) return undefined;
  const facts = memoized(known, store, () => new Map());
  return memoized(facts, hash, () => remember(store, `image-facts ${hash}`, "1", () => readImageFacts(file)));
}

/** The size of an image as shown, after EXIF rotation. Nothing for a corrupt or unreadable file. */
export async function imageSize(file: string, index: FileIndex, store: Store): Promise<Size | undefined> {
  const facts = await imageFacts(file, store, index);
  return facts && { width: facts.width, height: facts.height };
}
