// Compares a site with what its old generator built: docs/reference/dialects.md has the method.
//   node scripts/compare.mjs <site> <old output folder> [--body <selector>] [--json <file>]
import fs from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import { compareBodies } from "../gatsby-theme-md-blog/dist/blog/compare/compare-bodies.js";
import { openBlog } from "../gatsby-theme-md-blog/dist/blog/open-blog.js";
import { loadSiteSettings } from "../gatsby-theme-md-blog/dist/cli/find-site.js";
import { readFile } from "../gatsby-theme-md-blog/dist/content/read-file.js";
import { checkBlog } from "../gatsby-theme-md-blog/dist/pipeline/check-blog.js";
import { createPreview } from "../gatsby-theme-md-blog/dist/pipeline/preview.js";
import { encodePath } from "../gatsby-theme-md-blog/dist/urls/paths.js";

const options = { body: { type: "string" }, json: { type: "string" } };
const { values, positionals } = parseArgs({ options, allowPositionals: true });
const [site, output] = positionals;
if (!output)
  throw new Error("Usage: node scripts/compare.mjs <site> <old output folder> [--body <selector>] [--json <file>]");

const { settings } = await loadSiteSettings(site);
const now = new Date();
const blog = await openBlog(settings, { now, showUnpublished: false });
const preview = await createPreview(blog);

/** A path with no slash at its end is served from `name.html`, and one with a slash from `name/index.html`. */
function oldPageAt(sitePath) {
  const name = sitePath.endsWith("/") ? `${sitePath}index.html` : sitePath.replace(/(\.html)?$/, ".html");
  const file = path.join(output, name);
  const page = fs.existsSync(file) ? fs.readFileSync(file, "utf8") : undefined;
  return page && !/http-equiv="refresh"/.test(page.slice(0, 1000)) ? page : undefined;
}

/** With none of the site's shortcodes defined, each is a tag that nothing translates. */
function usesOwnTag({ kind, file }) {
  const bare = { ...settings, markdown: { ...settings.markdown, shortcodes: {} } };
  return Boolean(readFile({ kind, file, folder: path.dirname(file) }, bare).post?.unknownTags.length);
}

const posts = [];
for (const entry of blog.content.entries.filter(({ kind }) => kind === "post")) {
  const page = oldPageAt(entry.path);
  const post = { file: entry.file, path: entry.path, sameUrl: Boolean(page) };
  posts.push(post);
  if (!page) continue;
  const url = new URL(encodePath(entry.path), settings.siteUrl ?? "https://example.com").href;
  Object.assign(post, compareBodies(page, await preview(entry), entry, url, values.body), {
    sameDay: /<time datetime="(\d{4}-\d\d-\d\d)/.exec(page)?.[1] === entry.date?.day,
    usesOwnTag: usesOwnTag(entry),
  });
}

// A difference counts as named if `md-blog check` has something to say within three lines of it.
const differing = posts.filter((post) => post.difference && !post.usesOwnTag);
const { problems } = await checkBlog(settings, {
  now,
  concerns: (file) => differing.some((post) => post.file === file),
});
for (const post of differing) {
  const isNear = ({ file, line }) => file === post.file && Math.abs(line - post.difference.line) <= 3;
  post.namedBy = problems.find(isNear)?.kind;
}

for (const { file, path: url, sameUrl, sameDay, difference, usesOwnTag, namedBy, lostIds } of posts) {
  const name = path.relative(settings.root, file);
  if (!sameUrl) console.log(`${name}: the old site has no ${url}`);
  else if (!sameDay) console.log(`${name}: another day`);
  if (difference && !usesOwnTag) {
    console.log(
      `${name}:${difference.line}: ${namedBy ?? "not named"}\n  old ${difference.old}\n  new ${difference.new}`,
    );
  } else if (!difference && lostIds?.length) console.log(`${name}: no heading has the id ${lostIds[0]}`);
}
// A file that cannot be read is no entry, and must not pass for one that is the same.
const unread = blog.content.problems.filter(({ severity }) => severity === "error");
for (const { file, line, message } of unread) console.log(`${path.relative(settings.root, file)}:${line}: ${message}`);
const count = (test) => posts.filter(test).length;
const figures = {
  posts: posts.length,
  unread: unread.length,
  sameUrl: count((post) => post.sameUrl),
  sameDay: count((post) => post.sameDay),
  withNoOwnTag: count((post) => post.sameUrl && !post.usesOwnTag),
  sameBody: count((post) => post.sameUrl && !post.usesOwnTag && !post.difference),
  differenceNamed: count((post) => post.namedBy),
  withLostIds: count((post) => post.lostIds?.length),
};
console.log(JSON.stringify(figures));
if (values.json) fs.writeFileSync(values.json, JSON.stringify({ figures, posts }));
