import fs from "node:fs";
import * as pagefind from "pagefind";
import { withSlashes } from "../../fs/folders.js";
import { DECORATION } from "../decoration.js";
import { JOINED } from "./client/words.js";
import { pack, unpack, type IndexFiles } from "./index-format.js";
import type { IndexedPage } from "./index-job.js";
import { restoreSpelling } from "./indexed-text.js";
import { searchDocument } from "./search-document.js";

const NOT_TEXT = [...DECORATION, ".katex-html", "annotation", "[data-footnote-ref]", "[data-footnote-backref]"];
/** Pagefind's ready-made search boxes, which the theme does not use. */
const UNUSED_FILE = /^pagefind-(.*ui|highlight)\./;

function checked<Response extends { errors: string[] }>(response: Response): Response {
  if (response.errors.length) throw new Error(response.errors.join("; "));
  return response;
}

/** A fragment is the JSON from which a hit is shown. */
function respelled(fragment: Uint8Array): Uint8Array {
  const { bytes, at } = unpack(fragment);
  const page: unknown = JSON.parse(bytes.subarray(at).toString(), (key, value: unknown) => {
    if (typeof value !== "string") return value;
    return key === "title" ? restoreSpelling(value).replaceAll(`${JOINED} `, "") : restoreSpelling(value);
  });
  return pack(Buffer.from(JSON.stringify(page)));
}

/** The code that finds and shows hits, as one module that loads with the index. A page that is only read has none of it. */
function clientScript(): Buffer {
  const files = ["words", "find", "render", "reveal"].map((name) => new URL(`client/${name}.js`, import.meta.url));
  const source = files.map((file) => fs.readFileSync(file, "utf8")).join("");
  return Buffer.from(source.replace(/^import .*|^ *(\/\/.*|\/\*\*.*\*\/)|^ +/gm, ""));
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
  const published: IndexFiles = new Map([["search.js", clientScript()]]);
  for (const { path, content } of used) {
    published.set(withSlashes(path), path.endsWith(".pf_fragment") ? respelled(content) : content);
  }
  return published;
}

export const stopPagefind = pagefind.close;
