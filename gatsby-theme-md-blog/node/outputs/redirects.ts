import fs from "node:fs";
import { dirname } from "node:path";
import type { RedirectRoute } from "../blog/plan-types.js";
import { isPublished } from "../content/status.js";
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

/** A draft's aliases lead nowhere, even where the draft has a page. */
const publishedRedirects = ({ plan }: PublishedBlog): RedirectRoute[] =>
  plan.redirects.filter(({ entry }) => !entry || isPublished(entry));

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

  for (const redirect of publishedRedirects(blog)) {
    const { path, to, entry } = redirect;
    const obstacle = await write(path, {
      path: to,
      title: entry?.title ?? redirect.title ?? context.site.title,
      lang: entry?.lang ?? blog.plan.editionOf(redirect).locale,
      isListed: entry?.status !== "unlisted",
    });
    // Where something else is at an old list's URL, that URL works already.
    if (!obstacle || !entry) continue;
    const [message, fix] = [`no redirect from ${path}: ${obstacle}`, "Remove it from the post's aliases."];
    report({ severity: "warning", kind: "alias-taken", file: entry.file, message, fix });
  }
}

/**
 * What hosts read as a pattern or a query, and in a target as a placeholder. Netlify would get a wrong rule, and for
 * one bad pattern Vercel drops every redirect of the site.
 */
const SPECIAL_IN_SOURCE = /[*:+()&]/;
const SPECIAL_IN_TARGET = /[*:$]/;

/** The redirects that a host may answer itself. */
export function hostRedirects({ output }: OutputContext, blog: PublishedBlog): RedirectRoute[] {
  // Netlify ignores case, so there a redirect from /My-Post/ to /my-post/ would lead to itself.
  const pages = new Set(blog.pages.map(({ path }) => pathKey(path).toLowerCase()));
  return publishedRedirects(blog)
    .filter(({ path }) => !pages.has(pathKey(path).toLowerCase()) && !output.isStatic(pageFile(path)))
    .filter(({ path, to }) => !SPECIAL_IN_SOURCE.test(path) && !SPECIAL_IN_TARGET.test(to));
}
