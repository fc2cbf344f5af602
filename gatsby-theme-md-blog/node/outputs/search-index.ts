import fs from "node:fs";
import path from "node:path";
import { digestOf } from "../fs/digest.js";
import { editionsOf } from "../options/editions.js";
import type { Settings } from "../options/settings.js";
import { describeError } from "../problems/problem.js";
import { encodePath, pageHref } from "../urls/paths.js";
import { runInBackground } from "./background/run-in-background.js";
import { inEdition } from "./in-edition.js";
import { keepOrWrite } from "./kept-files.js";
import type { IndexedPage, IndexJob } from "./search/index-job.js";
import { searchedFields } from "./search/search-document.js";
import type { OutputContext, PublishedEntry } from "./types.js";

const INDEX_PROCESS = new URL("search/index-process.js", import.meta.url);
/** With one arena, Pagefind's allocator takes a fifth less memory and no more time. */
const ONE_ARENA = { _RJEM_MALLOC_CONF: "narenas:1" };
const BATCH_SIZE = 25;

const indexFolder = ({ basePath }: Settings): string => `${basePath}search-index/`;

/** The URL of the folder that holds `pagefind.js`. */
export function searchIndexUrl(settings: Settings): string {
  return settings.assetPrefix + encodePath(indexFolder(settings));
}

/** One language for all posts, because a browser searches one index. Words are already split, so none that splits. */
function indexLanguage({ locale }: Settings): string {
  const { language } = new Intl.Locale(locale);
  return ["zh", "ja", "th"].includes(language) ? "en" : language;
}

async function writeBatches(folder: string, entries: PublishedEntry[], settings: Settings): Promise<string[]> {
  const pageOf = async ({ entry, html }: PublishedEntry): Promise<IndexedPage> => ({
    ...searchedFields(entry),
    url: pageHref(entry.path, settings),
    body: await html(),
  });
  const batches: string[] = [];
  fs.mkdirSync(folder);
  for (let start = 0; start < entries.length; start += BATCH_SIZE) {
    const file = path.join(folder, `${start}.json`);
    fs.writeFileSync(file, JSON.stringify(await Promise.all(entries.slice(start, start + BATCH_SIZE).map(pageOf))));
    batches.push(file);
  }
  return batches;
}

async function writeIndex({ settings, output }: OutputContext, entries: PublishedEntry[]): Promise<string[]> {
  const folder = indexFolder(settings);
  const [pagesFolder, draftFolder] = [output.newDraft(), output.newDraft()];
  try {
    const writeJob = async (): Promise<IndexJob> => ({
      language: indexLanguage(settings),
      batches: await writeBatches(pagesFolder, entries, settings),
      publishedFolder: output.fileOf(folder),
      draftFolder,
    });
    const names = await runInBackground<string[]>(INDEX_PROCESS, writeJob, ONE_ARENA);
    for (const name of names) {
      const draft = path.join(draftFolder, name);
      if (fs.existsSync(draft)) output.move(folder + name, draft);
      else output.claim(folder + name);
    }
    return names.map((name) => folder + name);
  } finally {
    for (const draft of [pagesFolder, draftFolder]) fs.rmSync(draft, { recursive: true, force: true });
  }
}

async function writeEditionIndex(context: OutputContext, listed: PublishedEntry[]): Promise<void> {
  const { settings, report } = context;
  const version = digestOf(
    context.version,
    listed.map(({ entry, htmlDigest }) => [pageHref(entry.path, settings), searchedFields(entry), htmlDigest]),
  );
  try {
    await keepOrWrite(context, `search-index-${settings.locale}`, version, () => writeIndex(context, listed));
  } catch (error) {
    report({
      severity: "warning",
      kind: "search-index-failed",
      message: `the search index could not be made: ${describeError(error)}`,
      fix: "Allow 0.5 GB of memory for each 1,000 posts, reinstall `pagefind` with its optional dependencies, or set `search: false`.",
    });
  }
}

/** Indexes the public entries from their bodies and not from built pages, so that it works under develop too. */
export async function writeSearchIndex(context: OutputContext, entries: PublishedEntry[]): Promise<void> {
  if (!context.settings.search) return;
  for (const edition of editionsOf(context.settings)) {
    const listed = entries.filter(({ entry }) => entry.status === "public" && entry.edition === edition.edition);
    await writeEditionIndex(inEdition(context, edition), listed);
  }
}
