// The entry point of the process that makes the search index.
import fs from "node:fs";
import path from "node:path";
import { takeJob } from "../../background/jobs.js";
import { isHashed, type IndexFiles } from "./index-format.js";
import type { IndexJob } from "./index-job.js";
import { mergeIndexes, type AddFile } from "./merge-indexes.js";
import { runPagefind, stopPagefind } from "./run-pagefind.js";
import { cacheShard, readShard } from "./shards.js";

/** Indexes the shards that have batches, and gives the files of the last of them. */
async function indexNewShards({ language, shards }: IndexJob): Promise<IndexFiles> {
  let files: IndexFiles = new Map();
  for (const { file, batches } of shards) {
    if (!batches) continue;
    files = await runPagefind(language, batches);
    if (shards.length > 1) cacheShard(file, files);
  }
  return files;
}

takeJob(async (job: IndexJob) => {
  const { shards, tempFolder, publishedFolder } = job;
  const names = new Set<string>();
  const addFile: AddFile = (name, content) => {
    names.add(name);
    if (isHashed(name) && fs.existsSync(path.join(publishedFolder, name))) return;
    const temp = path.join(tempFolder, name);
    fs.mkdirSync(path.dirname(temp), { recursive: true });
    fs.writeFileSync(temp, content());
  };

  const isWhole = shards.length === 1;
  for (const [name, content] of await indexNewShards(job).finally(stopPagefind)) {
    // Pagefind's scripts and WebAssembly come with any shard.
    if (isWhole || !isHashed(name)) addFile(name, () => content);
  }
  if (!isWhole) {
    const indexes = shards.map(({ file }) => readShard(file));
    mergeIndexes(indexes, addFile);
  }
  return [...names].sort();
});
