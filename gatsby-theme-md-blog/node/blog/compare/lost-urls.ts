import fs from "node:fs";
import path from "node:path";
import type { Entry } from "../../content/entry.js";
import { dialectOf } from "../../dialects/index.js";
import { withoutExtension } from "../../fs/file-kinds.js";
import { filesBelow, inSite } from "../../fs/folders.js";
import { nearest } from "../../problems/nearest.js";
import { filesBesidePages } from "../../references/beside-pages.js";
import { withoutDate } from "../../references/places.js";
import { encodePath, pathKey } from "../../urls/paths.js";
import type { Blog } from "../open-blog.js";
import type { OldUrl } from "./old-urls.js";

/** An old URL that would be neither a page, a file nor a redirect. */
export interface LostUrl {
  url: string;
  /** The new path that it most likely stands for. */
  likeliest?: string;
  /** The file of that post or page. */
  file?: string;
  /** What mends it, as a sentence. */
  fix: string;
}

const FEED = /\/((index|feed|atom|rss2?)\.xml|(feed|rss)\/?)$/;
const PAGE = /\/[^/.]*$|\.(html?|php|aspx?)$|\?/;

/** The rules of `static/_redirects`, which Netlify, Cloudflare and GitLab follow. A rule for every URL rescues none. */
function hostRedirects(staticPath: string): RegExp[] {
  const file = path.join(staticPath, "_redirects");
  const lines = fs.existsSync(file) ? fs.readFileSync(file, "utf8").split("\n") : [];
  return lines
    .map((line) => line.trim().split(/\s+/))
    .filter(([from = "", to, status = "301"]) => /^\/(?!\*$)/.test(from) && to && /^[23]/.test(status))
    .map(([from = ""]) => pathKey(from).replace(/[.+?^${}()|[\]\\]/g, "\\$&"))
    .map((from) => new RegExp(`^${from.replace(/\/\*$/, "(/*)?").replaceAll("*", ".*").replace(/:\w+/g, "[^/]+")}$`));
}

/** Every path that the new site answers with a page, a file or a redirect of its own. */
export function servedPaths({ settings, content, plan, index }: Blog): string[] {
  const ownPages = filesBelow(path.join(settings.root, "src/pages")).filter((name) => /\.[jt]sx?$/.test(name));
  return [
    ...plan.routes.map((route) => route.path),
    ...filesBelow(settings.staticPath).map((name) => `/${name}`),
    ...(settings.linkedFiles.keepLocation ? filesBesidePages(settings, index, content).keys() : []),
    ...ownPages.map((name) => `/${withoutExtension(name)}/`.replace(/\/index\/$/, "/")),
  ];
}

/** The last part of a path, without what generators differ in: case, signs, a date, an ending. */
function nameOf(sitePath: string): string {
  const last =
    pathKey(sitePath)
      .replace(/\/page\/?\d+$/, "")
      .split("/")
      .at(-1) ?? "";
  return withoutDate(last.replace(/\.(html?|php|aspx?)$/, ""))
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");
}

function aliasFix(url: string, { file, frontmatter }: Entry, blog: Blog): string {
  const key = "redirect_from" in frontmatter || dialectOf(blog.settings).aliasesAreNames ? "redirect_from" : "aliases";
  const [name, quoted] = [inSite(file, blog.settings), JSON.stringify(url.replace(/[%?#]/g, encodeURIComponent))];
  if (key in frontmatter) return `Add ${quoted} to ${key} in ${name}.`;
  const isToml = fs.readFileSync(file, "utf8").trimStart().startsWith("+++");
  return `Add to the front matter of ${name}: ${key}${isToml ? " =" : ":"} [${quoted}]`;
}

function byHost(url: string, likeliest: string): LostUrl {
  const rule = `${encodePath(url)} ${encodePath(likeliest)} 301`;
  return { url, likeliest, fix: `Have your host redirect it. If it reads static/_redirects, add there: ${rule}` };
}

function createExplainer(blog: Blog): (old: OldUrl) => LostUrl {
  const { content, plan, settings } = blog;
  const entries = new Map([...content.withheld, ...content.entries].map((entry) => [entry.path, entry]));
  const byName = new Map<string, string[]>();
  const know = (name: string, target: string): void => void byName.set(name, [...(byName.get(name) ?? []), target]);
  for (const { path: target } of plan.pages.filter(({ entry, list }) => !entry && !list?.previousPath)) {
    know(nameOf(target), target);
  }
  for (const { path: target, title, sourceName = target } of entries.values()) {
    for (const name of [target, title.replaceAll("/", ""), sourceName]) know(nameOf(name), target);
  }

  return ({ path: url, file, isOutsidePrefix }) => {
    if (isOutsidePrefix) return { url, fix: "It lies outside pathPrefix. Change that, or have your host redirect it." };
    if (url.includes("?")) return { url, fix: "A static page cannot read a query. Have your host redirect it." };
    const copy = {
      url,
      fix: `Copy ${file ? inSite(file, settings) : "the file"} to static${url.replace(/\/$/, "/index.html")}.`,
    };
    // A copy of a feed would never change again.
    if (settings.feeds && FEED.test(url)) return byHost(url, plan.editions[0].paths.rss);
    if (!PAGE.test(url)) return copy;
    const name = nearest(nameOf(url), byName.keys(), Math.floor(nameOf(url).length / 4));
    const likeliest = name === undefined ? undefined : nearest(url, byName.get(name) ?? [], Infinity);
    if (!likeliest)
      return file ? copy : { url, fix: "No page is like it. Add it to the aliases of the post that takes its place." };
    const entry = entries.get(likeliest);
    if (!entry) return byHost(url, likeliest);
    const fix = blog.byFile.has(entry.file)
      ? aliasFix(url, entry, blog)
      : `${inSite(entry.file, settings)} has no page, as its status is ${entry.status}. Publish it.`;
    return { url, likeliest, file: entry.file, fix };
  };
}

export function findLostUrls(oldUrls: OldUrl[], blog: Blog): LostUrl[] {
  const served = servedPaths(blog);
  const [exact, keys] = [new Set(served), new Set(served.map(pathKey))];
  const redirects = hostRedirects(blog.settings.staticPath);
  const isKept = ({ path: url, file, isOutsidePrefix }: OldUrl): boolean =>
    !isOutsidePrefix &&
    (keys.has(pathKey(url)) ||
      // The file `tea.html` is how a generator writes the page `/tea`.
      (file !== undefined && exact.has(url.replace(/\.html$/, ""))) ||
      redirects.some((rule) => rule.test(pathKey(encodePath(url))) || rule.test(pathKey(url))));
  return oldUrls.filter((url) => !isKept(url)).map(createExplainer(blog));
}
