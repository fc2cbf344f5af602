import fs from "node:fs";
import { dirname } from "node:path";
import { stringsFor } from "../locales/strings.js";
import type { Settings } from "../options/settings.js";
import { describeError } from "../problems/problem.js";
import { pageHref, pathKey } from "../urls/paths.js";
import { escapeText } from "./markup.js";
import { pageFile } from "./page-file.js";
import type { OutputContext, PublishedBlog, PublishedEntry } from "./types.js";

/** The script keeps the query and the hash, which a refresh drops. The refresh serves crawlers and readers without it. */
function redirectPage({ entry, url, lang }: PublishedEntry, settings: Settings): string {
  const href = escapeText(pageHref(entry.path, settings));
  const title = escapeText(entry.title);
  return `<!doctype html>
<html lang="${escapeText(lang)}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>${title}</title>
${entry.status === "public" ? `<link rel="canonical" href="${escapeText(url)}">` : `<meta name="robots" content="noindex">`}
<meta http-equiv="refresh" content="0; url=${href}">
</head>
<body>
<p dir="auto">${escapeText(stringsFor(lang, settings).pageMoved)} <a href="${href}">${title}</a></p>
<script>location.replace(document.links[0].href + location.search + location.hash)</script>
</body>
</html>
`;
}

/** Writes a page at each old URL that sends the reader on. It needs nothing of the host. */
export async function writeRedirects(context: OutputContext, blog: PublishedBlog): Promise<void> {
  const { settings, output, report } = context;
  const pages = new Set(blog.pages.map(({ path }) => pathKey(path)));
  const pagesInAnyCase = new Map(blog.pages.map(({ path }) => [pathKey(path).toLowerCase(), path]));

  /** Where the disk ignores case, the redirect from /My-Post/ would overwrite the page /my-post/. */
  function sharesFileWithPage(alias: string): boolean {
    const page = pagesInAnyCase.get(pathKey(alias).toLowerCase());
    if (page === undefined) return false;
    const [mine, theirs] = [alias, page].map(
      (path) => fs.statSync(output.fileOf(pageFile(path)), { bigint: true, throwIfNoEntry: false })?.ino,
    );
    return mine !== undefined && mine === theirs;
  }

  async function write(alias: string, published: PublishedEntry): Promise<string | undefined> {
    const file = pageFile(alias);
    if (pages.has(pathKey(alias))) return "the site has a page there";
    if (output.isStatic(file)) return `static${file} is there`;
    try {
      // These fail before an impossible path is claimed, on which the next sweep would fail too.
      fs.mkdirSync(dirname(output.fileOf(file)), { recursive: true });
      fs.statSync(output.fileOf(file), { throwIfNoEntry: false });
      if (!sharesFileWithPage(alias)) await output.write(file, redirectPage(published, settings));
      return undefined;
    } catch (error) {
      const { code = "" } = error as NodeJS.ErrnoException;
      return ["EEXIST", "ENOTDIR", "EISDIR"].includes(code) ? "another file is in its way" : describeError(error);
    }
  }

  for (const published of blog.entries) {
    const { status, aliases, file } = published.entry;
    if (status !== "public" && status !== "unlisted") continue;
    for (const alias of aliases) {
      const obstacle = await write(alias, published);
      if (!obstacle) continue;
      const message = `no redirect from ${alias}: ${obstacle}`;
      report({ severity: "warning", kind: "alias-taken", file, message, fix: "Remove it from the post's aliases." });
    }
  }
}
