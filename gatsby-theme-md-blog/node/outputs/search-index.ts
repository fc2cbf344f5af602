import fs from "node:fs";
import path from "node:path";
import { runInBackground } from "../background/jobs.js";
import { digestOf } from "../fs/digest.js";
import type { Edition } from "../options/editions.js";
import type { Settings } from "../options/settings.js";
import { describeError } from "../problems/problem.js";
import { encodePath, pageHref } from "../urls/paths.js";
import type { IndexedPage, IndexJob, IndexShard } from "./search/index-job.js";
import { searchedFields, type SearchedFields } from "./search/search-document.js";
import { cutIntoShards } from "./search/shards.js";
import type { OutputContext, PublishedBlog, PublishedEntry } from "./types.js";
import { writeIfOutdated } from "./write-if-outdated.js";

const INDEX_PROCESS = new URL("search/index-process.js", import.meta.url);
/** With one arena, Pagefind's allocator takes a fifth less memory and no more time. */
const ONE_ARENA = { _RJEM_MALLOC_CONF: "narenas:1" };
const BATCH_SIZE = 25;

const indexFolder = ({ basePath }: Edition): string => `${basePath}search-index/`;

/** The URL of the folder that holds `pagefind.js`. */
export function searchIndexUrl(edition: Edition, settings: Settings): string {
  return settings.assetPrefix + encodePath(indexFolder(edition));
}

/** The one language of the index. The theme has split the words already, so Pagefind must not split them again. */
function indexLanguage({ locale }: Edition): string {
  const { language } = new Intl.Locale(locale);
  return ["zh", "ja", "th"].includes(language) ? "en" : language;
}

type SearchedEntry = PublishedEntry & { fields: SearchedFields };

async function writeBatches(folder: string, entries: SearchedEntry[], settings: Settings): Promise<string[]> {
  const pageOf = async ({ entry, fields, html }: SearchedEntry): Promise<IndexedPage> => ({
    ...fields,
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
interface Shard {
  entries: SearchedEntry[];
  version: string;
}

function shardOf({ version, settings }: OutputContext, entries: SearchedEntry[]): Shard {
  const pages = entries.map(({ entry, fields, htmlDigest }) => [pageHref(entry.path, settings), fields, htmlDigest]);
  return { entries, version: digestOf(version, pages) };
}

/** Removes the cached indexes of all shards but these. */
function pruneShards(folder: string, shards: Shard[]): void {
  const wanted = new Set(shards.map(({ version }) => version));
  fs.mkdirSync(folder, { recursive: true });
  for (const name of fs.readdirSync(folder)) if (!wanted.has(name)) fs.rmSync(path.join(folder, name));
}

async function writeIndex(
  { settings, output, cacheFolder }: OutputContext,
  edition: Edition,
  shards: Shard[],
): Promise<string[]> {
  const folder = indexFolder(edition);
  const shardsFolder = path.join(cacheFolder, `search-parts-${edition.locale}`);
  const [pagesFolder, tempFolder] = [output.newTemp(), output.newTemp()];

  async function writeJob(): Promise<IndexJob> {
    pruneShards(shardsFolder, shards);
    const cached = new Set(fs.readdirSync(shardsFolder));
    // Pagefind gives its scripts only with an index.
    if (cached.size === shards.length) cached.delete(shards[0]?.version ?? "");
    const jobShards: IndexShard[] = [];
    for (const { entries, version } of shards) {
      const batches = cached.has(version)
        ? undefined
        : await writeBatches(path.join(pagesFolder, version), entries, settings);
      jobShards.push({ file: path.join(shardsFolder, version), batches });
    }
    return { language: indexLanguage(edition), shards: jobShards, publishedFolder: output.fileOf(folder), tempFolder };
  }

  try {
    const names = await runInBackground<string[]>(INDEX_PROCESS, writeJob, ONE_ARENA);
    for (const name of names) {
      const temp = path.join(tempFolder, name);
      if (fs.existsSync(temp)) output.move(folder + name, temp);
      else output.claim(folder + name);
    }
    return names.map((name) => folder + name);
  } finally {
    for (const temp of [pagesFolder, tempFolder]) fs.rmSync(temp, { recursive: true, force: true });
  }
}

async function writeEditionIndex(context: OutputContext, edition: Edition, listed: SearchedEntry[]): Promise<void> {
  const { report } = context;
  const shards = cutIntoShards(listed, ({ entry }) => entry.path).map((entries) => shardOf(context, entries));
  const version = digestOf(shards.map((shard) => shard.version));
  // A cached shard may be damaged, or a post may ask Pagefind for what cannot be merged.
  const writeWhole = (error: unknown): Promise<string[]> =>
    shards.length > 1 ? writeIndex(context, edition, [shardOf(context, listed)]) : Promise.reject(error);
  try {
    await writeIfOutdated(context, `search-index-${edition.locale}`, version, () =>
      writeIndex(context, edition, shards).catch(writeWhole),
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
  const fieldsOf = ({ entry }: PublishedEntry): SearchedFields =>
    searchedFields(entry, entry.section && plan.collectionOf(entry).title, context.settings.locale);
  const published = new Map(entries.map((one) => [one.entry, one]));
  for (const edition of plan.editions) {
    const listed = edition.entries.flatMap((entry) => (entry.status === "public" && published.get(entry)) || []);
    await writeEditionIndex(
      context,
      edition,
      listed.map((one) => ({ ...one, fields: fieldsOf(one) })),
    );
  }
}
