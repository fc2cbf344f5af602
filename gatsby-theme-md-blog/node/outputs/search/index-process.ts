// The entry point of the process that makes the search index.
import fs from "node:fs";
import path from "node:path";
import { takeJob } from "../../background/jobs.js";
import { isHashed, type IndexFiles } from "./index-format.js";
import type { IndexJob } from "./index-job.js";
import { keepPart, readPart } from "./kept-parts.js";
import { mergeIndexes, type AddFile } from "./merge-indexes.js";
import { runPagefind, stopPagefind } from "./run-pagefind.js";

/** Indexes the parts that have batches, and gives the files of the last of them. */
async function indexNewParts({ language, parts }: IndexJob): Promise<IndexFiles> {
  let files: IndexFiles = new Map();
  for (const { file, batches } of parts) {
    if (!batches) continue;
    files = await runPagefind(language, batches);
    if (parts.length > 1) keepPart(file, files);
  }
  return files;
}

takeJob(async (job: IndexJob) => {
  const { parts, draftFolder, publishedFolder } = job;
  const names = new Set<string>();
  const addFile: AddFile = (name, content) => {
    names.add(name);
    if (isHashed(name) && fs.existsSync(path.join(publishedFolder, name))) return;
    const draft = path.join(draftFolder, name);
    fs.mkdirSync(path.dirname(draft), { recursive: true });
    fs.writeFileSync(draft, content());
  };

  const isWhole = parts.length === 1;
  for (const [name, content] of await indexNewParts(job).finally(stopPagefind)) {
    // Pagefind's scripts and WebAssembly come with any part.
    if (isWhole || !isHashed(name)) addFile(name, () => content);
  }
  if (!isWhole) {
    const indexes = parts.map(({ file }) => readPart(file));
    mergeIndexes(indexes, addFile);
  }
  return [...names].sort();
});
