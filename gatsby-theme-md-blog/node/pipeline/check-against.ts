import fs from "node:fs";
import { compareBodies, type Difference } from "../blog/compare/compare-bodies.js";
import { findLostUrls, type LostUrl } from "../blog/compare/lost-urls.js";
import { readOldUrls, type OldUrl } from "../blog/compare/old-urls.js";
import { openBlog, type Blog } from "../blog/open-blog.js";
import { isSecret, isTooling } from "../fs/private-files.js";
import type { Settings } from "../options/settings.js";
import { describeError, type Problem } from "../problems/problem.js";
import { encodePath, pathKey } from "../urls/paths.js";
import { createPreview } from "./preview.js";

/** A post whose text is not that of its old page, and the first place at which it differs. */
export interface ChangedPost extends Difference {
  file: string;
  url: string;
}

export interface Comparison {
  /** How many old URLs there were. */
  urls: number;
  lost: LostUrl[];
  /** The styles, scripts and fonts of the old output that the new site lacks. They are no loss. */
  design: string[];
  /** The secrets and settings for deploying that the old output holds, and the new site rightly lacks. */
  private: string[];
  /** How many posts and pages were compared with their old page. */
  compared: number;
  changed: ChangedPost[];
}

const OF_THE_DESIGN = /\.(css|[cm]?js|map|woff2?|ttf|otf|eot)$|^\/page-data\//;
const REDIRECT = /<meta[^>]+http-equiv=["']?refresh/i;

function isPrivate({ path, file }: OldUrl): boolean {
  if (!file || file.endsWith(".html")) return false;
  return isSecret(path, file) || isTooling(path.slice(1));
}

async function compareTexts(
  oldUrls: OldUrl[],
  lost: LostUrl[],
  blog: Blog,
): Promise<Pick<Comparison, "compared" | "changed">> {
  const pages = new Map(oldUrls.flatMap(({ path, file }) => (file?.endsWith(".html") ? [[pathKey(path), file]] : [])));
  const moved = new Map(lost.map(({ file, url }) => [file, url]));
  const changed: ChangedPost[] = [];
  let compared = 0;
  const preview = await createPreview(blog);
  for (const entry of blog.content.entries) {
    const [page] = [entry.path, `${entry.path}.html`, ...entry.aliases, moved.get(entry.file) ?? []]
      .flat()
      .flatMap((path) => pages.get(pathKey(path)) ?? [])
      .map((file) => fs.readFileSync(file, "utf8"))
      .filter((html) => !REDIRECT.test(html.slice(0, 2000)));
    if (!page) continue;
    compared++;
    const url = new URL(encodePath(entry.path), blog.settings.siteUrl ?? "https://example.com").href;
    const difference = await preview(entry).then(
      (html) => compareBodies(page, html, entry, url).difference,
      (error: unknown) => ({ line: 1, old: "the page", new: `nothing: ${describeError(error)}` }),
    );
    if (difference) changed.push({ file: entry.file, url: entry.path, ...difference });
  }
  return { compared, changed };
}

/** What readers of the old site would miss. `source` is its sitemap, a list of its URLs, or its output folder. */
export async function checkAgainst(source: string, settings: Settings, pathPrefix: string): Promise<Comparison> {
  const oldUrls = readOldUrls(source, pathPrefix);
  const blog = await openBlog(settings, { now: new Date(), showUnpublished: false });
  const privateUrls = new Set(oldUrls.filter(isPrivate).map(({ path }) => path));
  const absent = findLostUrls(oldUrls, blog);
  const missing = absent.filter(({ url }) => !privateUrls.has(url));
  const leftOut = absent.map(({ url }) => url).filter((url) => privateUrls.has(url));
  const isFolder = oldUrls.some(({ file }) => file);
  const isDesign = ({ url }: LostUrl): boolean => isFolder && OF_THE_DESIGN.test(url);
  const lost = missing.filter((one) => !isDesign(one));
  const design = missing.filter(isDesign).map(({ url }) => url);
  return { urls: oldUrls.length, lost, design, private: leftOut, ...(await compareTexts(oldUrls, lost, blog)) };
}

export function problemsOf({ lost, changed }: Comparison): Problem[] {
  return [
    ...lost.map(({ url, likeliest, file, fix }): Problem => {
      const guess = likeliest && likeliest !== url ? `. The likeliest new one is ${likeliest}` : "";
      return { severity: "error", kind: "lost-url", file, message: `the old URL ${url} leads nowhere${guess}`, fix };
    }),
    ...changed.map(({ file, line, old, new: now }): Problem => ({
      severity: "warning",
      kind: "changed-text",
      file,
      line,
      message: `the text differs from the old page's\nold: ${old.replaceAll("\n", " ")}\nnew: ${now.replaceAll("\n", " ")}`,
    })),
  ];
}
