// The entry point of the process that runs Pagefind.
import fs from "node:fs";
import path from "node:path";
import * as pagefind from "pagefind";
import { filesBelow } from "../../fs/folders.js";
import { takeJob } from "../background/take-job.js";
import { DECORATION } from "../decoration.js";
import type { IndexedPage, IndexJob } from "./index-job.js";
import { searchDocument } from "./search-document.js";

const NOT_TEXT = [...DECORATION, ".katex-html", "annotation", "[data-footnote-ref]", "[data-footnote-backref]"];
/** Pagefind's ready-made search boxes, which the theme does not use. */
const UNUSED_FILE = /^pagefind-(.*ui|highlight)\./;
/** These are named by a hash of their content. */
const IMMUTABLE_FILE = /^(fragment|index)\//;

function checked<Response extends { errors: string[] }>(response: Response): Response {
  if (response.errors.length) throw new Error(response.errors.join("; "));
  return response;
}

async function writeIndex({ language, batches, draftFolder }: IndexJob): Promise<void> {
  const { index } = checked(await pagefind.createIndex({ forceLanguage: language, excludeSelectors: NOT_TEXT }));
  if (!index) throw new Error("Pagefind made no index");
  for (const batch of batches) {
    const pages = JSON.parse(fs.readFileSync(batch, "utf8")) as IndexedPage[];
    const documents = await Promise.all(
      pages.map(async (page) => ({ url: page.url, content: await searchDocument(page, page.body) })),
    );
    // Sent in job, so that the index is the same each time.
    (await Promise.all(documents.map((document) => index.addHTMLFile(document)))).forEach(checked);
  }
  checked(await index.writeFiles({ outputPath: draftFolder }));
}

takeJob(async (job: IndexJob) => {
  await writeIndex(job).finally(pagefind.close);
  const { draftFolder, publishedFolder } = job;
  const names = filesBelow(draftFolder).filter((name) => !UNUSED_FILE.test(name));
  for (const name of names) {
    const isPublished = IMMUTABLE_FILE.test(name) && fs.existsSync(path.join(publishedFolder, name));
    if (isPublished) fs.rmSync(path.join(draftFolder, name));
  }
  return names;
});
