import fs from "node:fs";
import { dirname } from "node:path";
import { stringsFor } from "../locales/strings.js";
import type { Settings } from "../options/settings.js";
import { describeError } from "../problems/problem.js";
import { pageHref, pageUrl, pathKey } from "../urls/paths.js";
import { escapeText } from "./markup.js";
import { pageFile } from "./page-file.js";
import type { OutputContext, PublishedBlog } from "./types.js";

/** The page to which a redirect leads. */
interface Target {
  path: string;
  title: string;
  lang: string;
  isListed: boolean;
}

/** The script keeps the query and the hash, which a refresh drops. The refresh serves crawlers and readers without it. */
function redirectPage({ path, title: text, lang, isListed }: Target, settings: Settings): string {
  const href = escapeText(pageHref(path, settings));
  const title = escapeText(text);
  return `<!doctype html>
<html lang="${escapeText(lang)}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>${title}</title>
${isListed ? `<link rel="canonical" href="${escapeText(pageUrl(path, settings))}">` : `<meta name="robots" content="noindex">`}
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

  async function write(alias: string, target: Target): Promise<string | undefined> {
    const file = pageFile(alias);
    if (pages.has(pathKey(alias))) return "the site has a page there";
    if (output.isStatic(file)) return `static${file} is there`;
    try {
      // These fail before an impossible path is claimed, on which the next sweep would fail too.
      fs.mkdirSync(dirname(output.fileOf(file)), { recursive: true });
      fs.statSync(output.fileOf(file), { throwIfNoEntry: false });
      if (!sharesFileWithPage(alias)) await output.write(file, redirectPage(target, settings));
      return undefined;
    } catch (error) {
      const { code = "" } = error as NodeJS.ErrnoException;
      return ["EEXIST", "ENOTDIR", "EISDIR"].includes(code) ? "another file is in its way" : describeError(error);
    }
  }

  // Where something else is at an old list's URL, that URL works already.
  for (const { from, to, title = context.site.title, lang } of blog.old?.redirects ?? []) {
    await write(from, { path: to, title, lang, isListed: true });
  }
  for (const { entry, lang } of blog.entries) {
    const { status, aliases, file, path, title } = entry;
    if (status !== "public" && status !== "unlisted") continue;
    for (const alias of aliases) {
      const obstacle = await write(alias, { path, title, lang, isListed: status === "public" });
      if (!obstacle) continue;
      const message = `no redirect from ${alias}: ${obstacle}`;
      report({ severity: "warning", kind: "alias-taken", file, message, fix: "Remove it from the post's aliases." });
    }
  }
}

interface HostRedirect {
  from: string;
  to: string;
  /** Of the post whose alias it is. */
  file?: string;
}

/**
 * What hosts read as a pattern or a query, and in a target as a placeholder. Netlify would get a wrong rule, and for
 * one bad pattern Vercel drops every redirect of the site.
 */
const SPECIAL_IN_SOURCE = /[*:+()&]/;
const SPECIAL_IN_TARGET = /[*:$]/;

/** The redirects that a host may answer itself. */
export function hostRedirects({ output }: OutputContext, blog: PublishedBlog): HostRedirect[] {
  // Netlify ignores case, so there a redirect from /My-Post/ to /my-post/ would lead to itself.
  const pages = new Set(blog.pages.map(({ path }) => pathKey(path).toLowerCase()));
  const aliases = blog.entries
    .filter(({ entry }) => entry.status === "public" || entry.status === "unlisted")
    .flatMap(({ entry }) => entry.aliases.map((from) => ({ from, to: entry.path, file: entry.file })));
  // An alias wins over an old list's URL, as its page does.
  const all = new Map([...(blog.old?.redirects ?? []), ...aliases].map((one) => [pathKey(one.from), one]));
  return [...all.values()]
    .filter(({ from }) => !pages.has(pathKey(from).toLowerCase()) && !output.isStatic(pageFile(from)))
    .filter(({ from, to }) => !SPECIAL_IN_SOURCE.test(from) && !SPECIAL_IN_TARGET.test(to));
}
