import fs from "node:fs";
import * as pagefind from "pagefind";
import { withSlashes } from "../../fs/folders.js";
import { DECORATION } from "../decoration.js";
import type { IndexFiles } from "./index-format.js";
import type { IndexedPage } from "./index-job.js";
import { searchDocument } from "./search-document.js";

const NOT_TEXT = [...DECORATION, ".katex-html", "annotation", "[data-footnote-ref]", "[data-footnote-backref]"];
/** Pagefind's ready-made search boxes, which the theme does not use. */
const UNUSED_FILE = /^pagefind-(.*ui|highlight)\./;

function checked<Response extends { errors: string[] }>(response: Response): Response {
  if (response.errors.length) throw new Error(response.errors.join("; "));
  return response;
}

/** Has Pagefind index the pages of these batches. */
export async function runPagefind(language: string, batches: string[]): Promise<IndexFiles> {
  const { index } = checked(await pagefind.createIndex({ forceLanguage: language, excludeSelectors: NOT_TEXT }));
  if (!index) throw new Error("Pagefind made no index");
  for (const batch of batches) {
    const pages = JSON.parse(fs.readFileSync(batch, "utf8")) as IndexedPage[];
    const documents = await Promise.all(
      pages.map(async (page) => ({ url: page.url, content: await searchDocument(page, page.body) })),
    );
    // Sent in order, so that the index is the same each time.
    (await Promise.all(documents.map((document) => index.addHTMLFile(document)))).forEach(checked);
  }
  const { files } = checked(await index.getFiles());
  await index.deleteIndex();
  const used = files.filter(({ path }) => !UNUSED_FILE.test(path));
  return new Map(used.map(({ path, content }) => [withSlashes(path), content]));
}

export const stopPagefind = pagefind.close;
