import fs from "node:fs";
import path from "node:path";
import { decodeXML } from "entities";
import { decode } from "../../content/decode.js";
import { filesBelow } from "../../fs/folders.js";
import { decodePath } from "../../urls/paths.js";

/** An address that the old site answered. */
export interface OldUrl {
  /** With no path prefix, unless it lies outside that. A query is kept only if it names the post, as `?p=12` does. */
  path: string;
  /** The file that the old site served for it, if that is at hand. */
  file?: string;
  isOutsidePrefix?: boolean;
}

const readText = (file: string): string => decode(fs.readFileSync(file), () => undefined);

/** The sitemaps that an index names are looked for beside it. */
function urlsOfSitemap(file: string, seen = new Set<string>()): string[] {
  if (seen.has(file)) return [];
  seen.add(file);
  const xml = readText(file).replace(/<!--[^]*?-->/g, "");
  const urls = [...xml.matchAll(/<loc>\s*(?:<!\[CDATA\[([^]*?)\]\]>|([^<]*))/g)].map(([, raw, text = ""]) =>
    (raw ?? decodeXML(text)).trim(),
  );
  if (!/<sitemapindex\b/.test(xml)) return urls;
  return urls.flatMap((url) => {
    const names = new URL(url, "https://old.invalid").pathname.split("/");
    const places = names.map((_, at) => path.join(path.dirname(file), ...names.slice(at)));
    const found = places.find((place) => place !== file && fs.statSync(place, { throwIfNoEntry: false })?.isFile());
    if (!found) throw new Error(`${file} names another sitemap, ${url}. Save that beside it, under the same name.`);
    return urlsOfSitemap(found, seen);
  });
}

function urlsOfFile(file: string): string[] {
  const text = readText(file).trim();
  if (text.startsWith("<")) return urlsOfSitemap(file);
  return text.split("\n").flatMap((written, at) => {
    const line = written.trim();
    if (!line || line.startsWith("#")) return [];
    if (/^\S+$|^\/|^https?:/.test(line) && URL.canParse(line, "https://old.invalid")) return [line];
    throw new Error(`${file}:${at + 1} is not a URL. Give a sitemap, a URL or a path on each line, or a folder.`);
  });
}

function fromUrl(written: string, pathPrefix: string): OldUrl {
  const { pathname, search } = new URL(written, "https://old.invalid");
  const full = decodePath(pathname);
  const query = /[?&](p|page_id)=\d/.test(search) ? search : "";
  if (`${full}/`.startsWith(`${pathPrefix}/`)) return { path: (full.slice(pathPrefix.length) || "/") + query };
  return { path: full + query, isOutsidePrefix: /^https?:/.test(written) };
}

/** The URLs of a sitemap, of a list with one on each line, or of the folder that the old generator wrote. */
export function readOldUrls(source: string, pathPrefix: string): OldUrl[] {
  const urls = fs.statSync(source).isDirectory()
    ? filesBelow(source).map((name) => ({
        path: `/${name}`.replace(/\/index\.html$/, "/"),
        file: path.join(source, name),
      }))
    : urlsOfFile(source).map((url) => fromUrl(url, pathPrefix));
  if (!urls.length) throw new Error(`found no URL in ${source}`);
  return [...new Map(urls.map((url) => [url.path, url])).values()];
}
