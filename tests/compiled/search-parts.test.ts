import fs from "node:fs";
import path from "node:path";
import { gunzipSync } from "node:zlib";
import { afterAll, describe, expect, it } from "vitest";
import { editionsOf } from "../../gatsby-theme-md-blog/dist/options/editions.js";
import { searchIndexUrl, writeSearchIndex } from "../../gatsby-theme-md-blog/dist/outputs/search-index.js";
import { cutIntoShards } from "../../gatsby-theme-md-blog/dist/outputs/search/shards.js";
import { readEntry, readMeta } from "../../gatsby-theme-md-blog/dist/outputs/search/index-format.js";
import { runPagefind, stopPagefind } from "../../gatsby-theme-md-blog/dist/outputs/search/run-pagefind.js";
import { searchedFields } from "../../gatsby-theme-md-blog/dist/outputs/search/search-document.js";
import { seeded } from "../../bench/random.mjs";
import { browseSite } from "../support/browser.js";
import { listFiles } from "../support/folders.js";
import { blogOf, tempBlog } from "../unit/outputs/blog.js";

const ODD_WORDS = [
  "café",
  "cafe",
  "CAFÈ",
  "naïve",
  "😀",
  "ﬃ",
  "ｆｕｌｌ",
  "𠮷野家",
  "図書館",
  "القارئ",
  "snake_case",
  "car",
];

/** A blog of several shards. Only its later posts have tags and images, so the shards differ in their fields. */
function largeBlog({ seed = 1, size = 260, length = 300, locale = "en" } = {}) {
  const blog = tempBlog({ files: { "public/index.html": '<link rel="icon" href="data:,">' }, options: { locale } });
  const { fraction, below, pick } = seeded(seed);
  const word = () => (fraction() < 0.02 ? pick(ODD_WORDS) : `w${Math.floor(fraction() ** 3 * 9000).toString(36)}`);
  const words = (count) => Array.from({ length: count }, word).join(" ");
  const posts = Array.from({ length: size }, (_, number) => {
    const image = number > size * 0.9 ? `<img src="/a.png" alt="${words(2)}">` : "";
    const html = `<h2 id="a">${words(3)}</h2>${image}<p>${words(below(length))} only${number}x</p>`;
    return blog.post(`post-${seed}-${number}`, { title: words(4), tags: number > size / 2 ? [word()] : [], html });
  });
  const folder = blog.context.output.fileOf("/search-index");
  const shardsFolder = path.join(blog.context.cacheFolder, `search-parts-${locale}`);

  /** Gives the index, and the posts that were read for it. */
  async function build(entries = posts) {
    const run = blog.nextRun();
    const read = [];
    await writeSearchIndex(
      run,
      blogOf(
        run,
        entries.map((post) => ({ ...post, html: () => (read.push(post), post.html()) })),
      ),
    );
    run.output.sweep();
    expect(blog.problems).toEqual([]);
    return { read, files: new Map(listFiles(folder).map((name) => [name, fs.readFileSync(path.join(folder, name))])) };
  }

  async function pagefindAlone(entries = posts) {
    const pages = entries.map(async ({ entry, html }) => ({
      ...searchedFields(entry),
      url: entry.path,
      body: await html(),
    }));
    const batch = path.join(blog.root, "batch.json");
    fs.writeFileSync(batch, JSON.stringify(await Promise.all(pages)));
    return runPagefind(locale, [batch]);
  }

  const cachedFiles = () => listFiles(shardsFolder).map((name) => path.join(shardsFolder, name));
  return { ...blog, posts, build, pagefindAlone, cachedFiles };
}

/** All that an index holds, with each file's content in place of its name. */
function contentOf(files) {
  const unpacked = (name) => gunzipSync(files.get(name)).toString("latin1");
  const { pages, chunks, ...meta } = readMeta(files);
  const entry = readEntry(files);
  for (const language of Object.values(entry.languages)) language.hash = "";
  return {
    ...meta,
    entry,
    pages: pages.map(({ name, ...page }) => ({ ...page, text: unpacked(`fragment/${name}.pf_fragment`) })),
    chunks: chunks.map(({ name, ...range }) => ({ ...range, words: unpacked(`index/${name}.pf_index`) })),
    others: [...files.keys()].filter((name) => !name.includes(".pf_")).sort(),
    count: files.size,
  };
}

afterAll(stopPagefind);

describe("an index that is merged from shards", () => {
  it.each([
    { seed: 1, locale: "en" },
    { seed: 2, locale: "fr" },
    { seed: 3, locale: "pl", size: 500, length: 20 },
  ])("holds byte for byte what Pagefind makes of the whole blog: %o", async (shape) => {
    const { build, pagefindAlone, cachedFiles } = largeBlog(shape);
    const merged = contentOf((await build()).files);
    expect(cachedFiles().length).toBeGreaterThan(2);
    expect(merged.chunks.length).toBeGreaterThan(shape.size ? 0 : 2);
    expect(merged).toEqual(contentOf(await pagefindAlone()));
  });

  it("answers in a browser", async () => {
    const { build, root, context } = largeBlog();
    await build();
    const site = await browseSite(root);
    try {
      const { page } = await site.open("/");
      const urlsFor = (query) =>
        page.evaluate(`import("${searchIndexUrl(editionsOf(context.settings)[0], context.settings)}pagefind.js")
          .then((pagefind) => pagefind.search("${query}"))
          .then(({ results }) => Promise.all(results.map(async (result) => (await result.data()).url)))`);
      for (const number of [0, 131, 259]) expect(await urlsFor(`only${number}x`)).toEqual([`/post-1-${number}/`]);
    } finally {
      await site.close();
    }
  });

  it("is never stale, and reads only the posts near a change", async () => {
    const { build, pagefindAlone, posts, post, cachedFiles } = largeBlog({ length: 30 });
    const shardsOf = (entries) => cutIntoShards(entries, ({ entry }) => entry.path);
    const slug = posts[100].entry.slug;
    const changes = [
      posts.with(100, post(slug, { html: "<p>Edited</p>" })),
      posts.with(100, post(slug, { html: "<p>Edited</p>", title: "Retitled" })),
      posts.with(100, post(slug, { html: "<p>Edited</p>", title: "Retitled", tags: ["New"] })),
      posts,
      [post("newest"), ...posts],
      posts,
      posts.toSpliced(100, 1),
      posts,
      // No shard is new.
      posts.slice(shardsOf(posts)[0].length),
    ];
    await build();
    for (const entries of changes) {
      const { files, read } = await build(entries);
      expect(contentOf(files)).toEqual(contentOf(await pagefindAlone(entries)));
      expect(shardsOf(entries).map((shard) => shard.length)).toContain(read.length);
      expect(cachedFiles()).toHaveLength(shardsOf(entries).length);
    }
  });

  it("is the same after an edit as in a first build, and whole after `public` is lost", async () => {
    const [edited, fresh] = [largeBlog({ length: 30 }), largeBlog({ length: 30 })];
    await edited.build(edited.posts.slice(1));
    const { files } = await fresh.build();
    expect((await edited.build()).files).toEqual(files);
    fs.rmSync(edited.context.output.fileOf("/search-index"), { recursive: true });
    expect((await edited.build()).files).toEqual(files);
  });

  it.each([
    ["cut short", (bytes) => bytes.subarray(0, bytes.length / 2)],
    ["changed", (bytes) => bytes.fill(7, 400, 404)],
  ])("is right when a cached shard was %s", async (_, damage) => {
    const { build, pagefindAlone, posts, cachedFiles } = largeBlog({ length: 30 });
    await build();
    for (const file of cachedFiles()) fs.writeFileSync(file, damage(fs.readFileSync(file)));
    expect(contentOf((await build(posts.slice(1))).files)).toEqual(contentOf(await pagefindAlone(posts.slice(1))));
  });

  it.each([
    ["a filter", '<p data-pagefind-filter="colour">Red</p>'],
    ["a sort order", '<p data-pagefind-sort="price">3</p>'],
    ["many fields", Array.from({ length: 30 }, (_, at) => `<p data-pagefind-meta="a${at}">Text</p>`).join("")],
  ])("gives way to Pagefind's own when a post has %s", async (_, html) => {
    const { build, pagefindAlone, posts, post } = largeBlog({ length: 30 });
    const entries = [...posts, post("own", { html })];
    const names = (files) => [...files.keys()].sort();
    expect(names((await build(entries)).files)).toEqual(names(await pagefindAlone(entries)));
  });
});
