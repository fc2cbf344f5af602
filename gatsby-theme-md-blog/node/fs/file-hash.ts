import { createHash } from "node:crypto";
import fs from "node:fs";
import { pipeline } from "node:stream/promises";
import pLimit from "p-limit";
import { memoized } from "./memoize.js";
import { remember, type Store } from "./store.js";

export interface FileStat {
  size: number;
  mtimeMs: number;
  ctimeMs: number;
}

/** Every file of the theme's folders, by absolute path. What is not here is never published. */
export interface FileIndex {
  files: ReadonlyMap<string, FileStat>;
}

const fewAtOnce = pLimit(8);
const known = new WeakMap<Store, Map<string, Promise<string>>>();

export const textHash = (text: string): string => createHash("md5").update(text).digest("hex");

/** A text that changes whenever a file's content may have. `ctime` reveals a copy with the same size and date. */
export const stampOf = ({ size, mtimeMs, ctimeMs }: FileStat): string => `${size} ${mtimeMs} ${ctimeMs}`;

async function readHash(file: string): Promise<string> {
  const hash = createHash("md5");
  await pipeline(fs.createReadStream(file), hash);
  return hash.digest("hex");
}

/** The MD5 of a file's content, as in Gatsby's own `contentDigest`. An index saves a call to the disk. */
export async function fileHash(file: string, store: Store, index?: FileIndex): Promise<string> {
  const stamp = stampOf(index?.files.get(file) ?? fs.statSync(file));
  const hashes = memoized(known, store, () => new Map());
  return memoized(hashes, `${stamp} ${file}`, () =>
    remember(store, `file-hash ${file}`, stamp, () => fewAtOnce(readHash, file)),
  );
}
