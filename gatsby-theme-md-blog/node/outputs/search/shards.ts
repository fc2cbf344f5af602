// Pagefind cannot update an index. So posts are indexed in shards, which are cached, and an edit remakes only one.
import fs from "node:fs";
import { deserialize, serialize } from "node:v8";
import { gunzipSync, gzipSync } from "node:zlib";
import { digest } from "../../fs/digest.js";
import { ENTRY_FILE, isHashed, type IndexFiles } from "./index-format.js";

const USUAL_SIZE = 50;
const LARGEST_SIZE = 4 * USUAL_SIZE;

const endsShard = (key: string): boolean => parseInt(digest(key).slice(0, 8), 16) % USUAL_SIZE === 0;

/** Cuts a list into shards. An item's key says whether a shard ends with it, so a new item changes only its own. */
export function cutIntoShards<Item>(items: Item[], keyOf: (item: Item) => string): Item[][] {
  let shard: Item[] = [];
  const shards = [shard];
  for (const [at, item] of items.entries()) {
    shard.push(item);
    const isComplete = shard.length === LARGEST_SIZE || endsShard(keyOf(item));
    if (isComplete && at < items.length - 1) shards.push((shard = []));
  }
  return shards;
}

/** Caches the files that are a shard's own. They are packed already, so gzip only adds a checksum. */
export function cacheShard(file: string, files: IndexFiles): void {
  const own = new Map([...files].filter(([name]) => isHashed(name) || name === ENTRY_FILE));
  fs.writeFileSync(file, gzipSync(serialize(own), { level: 0 }));
}

/** @throws if the file is damaged. */
export const readShard = (file: string): IndexFiles => deserialize(gunzipSync(fs.readFileSync(file))) as IndexFiles;
