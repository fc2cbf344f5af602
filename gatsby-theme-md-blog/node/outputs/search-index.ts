import fs from "node:fs";
import path from "node:path";
import { digestOf } from "../fs/digest.js";
import type { Edition } from "../options/editions.js";
import type { Settings } from "../options/settings.js";
import { describeError } from "../problems/problem.js";
import { encodePath, pageHref } from "../urls/paths.js";
import { runInBackground } from "../background/jobs.js";
import { keepOrWrite } from "./kept-files.js";
import { cutIntoParts } from "./search/cut-into-parts.js";
import type { IndexedPage, IndexJob, IndexPart } from "./search/index-job.js";
import { searchedFields } from "./search/search-document.js";
import type { OutputContext, PublishedBlog, PublishedEntry } from "./types.js";

const INDEX_PROCESS = new URL("search/index-process.js", import.meta.url);
/** With one arena, Pagefind's allocator takes a fifth less memory and no more time. */
const ONE_ARENA = { _RJEM_MALLOC_CONF: "narenas:1" };
const BATCH_SIZE = 25;

const indexFolder = ({ basePath }: Edition): string => `${basePath}search-index/`;

/** The URL of the folder that holds `pagefind.js`. */
export function searchIndexUrl(edition: Edition, settings: Settings): string {
  return settings.assetPrefix + encodePath(indexFolder(edition));
}

/** One language for all posts, because a browser searches one index. Words are already split, so none that splits. */
function indexLanguage({ locale }: Edition): string {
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
  fs.mkdirSync(folder, { recursive: true });
  for (let start = 0; start < entries.length; start += BATCH_SIZE) {
    const file = path.join(folder, `${start}.json`);
    fs.writeFileSync(file, JSON.stringify(await Promise.all(entries.slice(start, start + BATCH_SIZE).map(pageOf))));
    batches.push(file);
  }
  return batches;
}

/** Some entries that are indexed together, and a digest of all that their index is made from. */
interface Part {
  entries: PublishedEntry[];
  version: string;
}

function partOf({ version, settings }: OutputContext, entries: PublishedEntry[]): Part {
  const pages = entries.map(({ entry, htmlDigest }) => [
    pageHref(entry.path, settings),
    searchedFields(entry),
    htmlDigest,
  ]);
  return { entries, version: digestOf(version, pages) };
}

/** Removes the kept indexes of all parts but these. */
function keepOnly(folder: string, parts: Part[]): void {
  const wanted = new Set(parts.map(({ version }) => version));
  fs.mkdirSync(folder, { recursive: true });
  for (const name of fs.readdirSync(folder)) if (!wanted.has(name)) fs.rmSync(path.join(folder, name));
}

async function writeIndex(
  { settings, output, cacheFolder }: OutputContext,
  edition: Edition,
  parts: Part[],
): Promise<string[]> {
  const folder = indexFolder(edition);
  const keptFolder = path.join(cacheFolder, `search-parts-${edition.locale}`);
  const [pagesFolder, draftFolder] = [output.newDraft(), output.newDraft()];

  async function writeJob(): Promise<IndexJob> {
    keepOnly(keptFolder, parts);
    const kept = new Set(fs.readdirSync(keptFolder));
    // Pagefind gives its scripts only with an index.
    if (kept.size === parts.length) kept.delete(parts[0]?.version ?? "");
    const jobParts: IndexPart[] = [];
    for (const { entries, version } of parts) {
      const batches = kept.has(version)
        ? undefined
        : await writeBatches(path.join(pagesFolder, version), entries, settings);
      jobParts.push({ file: path.join(keptFolder, version), batches });
    }
    return { language: indexLanguage(edition), parts: jobParts, publishedFolder: output.fileOf(folder), draftFolder };
  }

  try {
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

async function writeEditionIndex(context: OutputContext, edition: Edition, listed: PublishedEntry[]): Promise<void> {
  const { report } = context;
  const parts = cutIntoParts(listed, ({ entry }) => entry.path).map((entries) => partOf(context, entries));
  const version = digestOf(parts.map((part) => part.version));
  // A kept part may be damaged, or a post may ask Pagefind for what cannot be merged.
  const writeWhole = (error: unknown): Promise<string[]> =>
    parts.length > 1 ? writeIndex(context, edition, [partOf(context, listed)]) : Promise.reject(error);
  try {
    await keepOrWrite(context, `search-index-${edition.locale}`, version, () =>
      writeIndex(context, edition, parts).catch(writeWhole),
    );
  } catch (error) {
    report({
      severity: "warning",
      kind: "search-index-failed",
      message: `the search index could not be made: ${describeError(error)}`,
      fix: "Allow more memory, reinstall `pagefind` with its optional dependencies, or set `search: false`.",
    });
  }
}

/** Indexes the public entries from their bodies and not from built pages, so that it works under develop too. */
export async function writeSearchIndex(
  context: OutputContext,
  { plan, entries }: Omit<PublishedBlog, "pages">,
): Promise<void> {
  if (!context.settings.search) return;
  const published = new Map(entries.map((one) => [one.entry, one]));
  for (const edition of plan.editions) {
    const listed = edition.entries.flatMap((entry) => (entry.status === "public" && published.get(entry)) || []);
    await writeEditionIndex(context, edition, listed);
  }
}
