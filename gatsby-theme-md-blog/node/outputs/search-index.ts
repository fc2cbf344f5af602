import pLimit from "p-limit";
import type { IndexFile } from "pagefind";
import type { Settings } from "../options/settings.js";
import { describeError } from "../problems/problem.js";
import { encodePath, pageHref } from "../urls/paths.js";
import type { OutputContext, PublishedEntry } from "./contract.js";
import { DECORATION } from "./decoration.js";
import { digestOf } from "../options/digest.js";
import { keepOrWrite } from "./kept-files.js";
import { searchDocument, searchedFields } from "./search/search-document.js";

/** Pagefind's ready-made search boxes, which the theme does not use. */
const UNUSED_FILE = /^pagefind-(.*ui|highlight)\./;
/** These are named by a hash of their content. */
const IMMUTABLE_FILE = /^(fragment|index)\//;

// Pagefind has one process for all its callers, and `close` ends it.
const oneAtATime = pLimit(1);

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

function checked<Response extends { errors: string[] }>(response: Response): Response {
  if (response.errors.length) throw new Error(response.errors.join("; "));
  return response;
}

async function buildIndex(settings: Settings, entries: PublishedEntry[]): Promise<IndexFile[]> {
  const pagefind = await import("pagefind");
  const excludeSelectors = [
    ...DECORATION,
    ".katex-html",
    "annotation",
    "[data-footnote-ref]",
    "[data-footnote-backref]",
  ];
  try {
    const { index } = checked(await pagefind.createIndex({ forceLanguage: indexLanguage(settings), excludeSelectors }));
    if (!index) throw new Error("Pagefind made no index");
    // In order, so that the index is the same each time; not one by one, because webpack makes each answer wait.
    for (let start = 0; start < entries.length; start += 200) {
      const batch = entries.slice(start, start + 200);
      const bodies = await Promise.all(batch.map(({ html }) => html()));
      const added = batch.map(({ entry }, at) =>
        index.addHTMLFile({ url: pageHref(entry.path, settings), content: searchDocument(entry, bodies[at] ?? "") }),
      );
      (await Promise.all(added)).forEach(checked);
    }
    return checked(await index.getFiles()).files.map((file) => ({ ...file, path: file.path.replaceAll("\\", "/") }));
  } finally {
    await pagefind.close();
  }
}

async function writeIndex({ settings, output }: OutputContext, entries: PublishedEntry[]): Promise<string[]> {
  const files = (await buildIndex(settings, entries)).filter(({ path }) => !UNUSED_FILE.test(path));
  const write = async ({ path, content }: IndexFile): Promise<string> => {
    const sitePath = indexFolder(settings) + path;
    if (IMMUTABLE_FILE.test(path) && output.exists(sitePath)) output.claim(sitePath);
    else await output.write(sitePath, content);
    return sitePath;
  };
  const limit = pLimit(64);
  return Promise.all(files.map((file) => limit(write, file)));
}

/** Indexes the public entries from their bodies and not from built pages, so that it works under develop too. */
export async function writeSearchIndex(context: OutputContext, entries: PublishedEntry[]): Promise<void> {
  const { settings, report } = context;
  if (!settings.search) return;
  const listed = entries.filter(({ entry }) => entry.status === "public");
  const version = digestOf(
    indexFolder(settings),
    indexLanguage(settings),
    listed.map(({ entry, htmlDigest }) => [pageHref(entry.path, settings), searchedFields(entry), htmlDigest]),
  );
  try {
    await oneAtATime(() => keepOrWrite(context, "search-index", version, () => writeIndex(context, listed)));
  } catch (error) {
    report({
      severity: "warning",
      kind: "search-index-failed",
      message: `the search index could not be made: ${describeError(error)}`,
      fix: "Reinstall the `pagefind` package with its optional dependencies, or set `search: false`.",
    });
  }
}
