import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { planSite } from "../../../gatsby-theme-md-blog/node/blog/site-plan.js";
import { ContentCache } from "../../../gatsby-theme-md-blog/node/content/cache.js";
import { readContent } from "../../../gatsby-theme-md-blog/node/content/read-content.js";
import { tempSite, writeFiles } from "../../support/folders.js";
import { DATED, NOW, post, read, readOne } from "./support.js";

const dated = post("date: 2020-01-02");
const options = { now: NOW, showUnpublished: false };

describe("which files are posts", () => {
  test("Markdown by any of its extensions, in any case, at any depth", async () => {
    const { paths, report } = await read({
      "a.md": dated,
      "b.MARKDOWN": dated,
      "c/INDEX.Md": dated,
      "x/y/d.md": dated,
    });
    expect(paths).toEqual({ "a.md": "/a/", "b.MARKDOWN": "/b/", "c/INDEX.Md": "/c/", "x/y/d.md": "/d/" });
    expect(report).toEqual([]);
  });

  test("not indexes, read-mes, dot files, leftovers or packages", async () => {
    const names = [
      "_index.md",
      "_index.fr.md",
      "README.md",
      "x/readme.md",
      ".a.md",
      ".git/a.md",
      "#a.md#",
      "a.md~",
      "node_modules/a/b.md",
    ];
    expect(await read(Object.fromEntries(names.map((name) => [name, dated])))).toMatchObject({
      entries: [],
      report: ["hint unused-introduction _index.fr.md", "hint unused-introduction _index.md"],
    });
  });

  test("a missing folder is an empty one", async () => {
    expect(await readContent(tempSite(), options)).toEqual({
      entries: [],
      withheld: [],
      terms: [],
      translations: new Map(),
      authors: [],
      claims: [],
      problems: [],
    });
  });

  test("linked folders are followed once, and a loop or a link upwards is not", async () => {
    const settings = tempSite({ "content/posts/own/a.md": dated, "elsewhere/b.md": dated, "notes.md": dated });
    const link = (target: string, name: string) =>
      fs.symlinkSync(path.join(settings.root, target), path.join(settings.root, name), "junction");
    link("elsewhere", "content/posts/linked");
    link("content/posts/own", "content/posts/again");
    link("elsewhere", "elsewhere/loop");
    link(".", "content/posts/up");
    link("gone", "content/posts/broken");
    const { entries, problems } = await readContent(settings, options);
    expect(entries.map(({ file }) => path.relative(settings.contentPath, file)).sort()).toEqual([
      path.join("linked", "b.md"),
      path.join("own", "a.md"),
    ]);
    expect(problems).toMatchObject([{ severity: "warning", message: "this link leads nowhere" }]);
  });

  test("pages and assets may lie among the posts", async () => {
    const files = { "a.md": dated, "pages/about.md": "Me.", "assets/notes.md": "A download." };
    const { entries } = await read(files, { pagesPath: "posts/pages", assetPath: "posts/assets" });
    expect(entries.map(({ kind, path }) => [kind, path])).toEqual([
      ["post", "/a/"],
      ["page", "/about/"],
    ]);
  });

  test("posts may lie among the pages", async () => {
    const { entries } = await read({ "a.md": dated, "../about.md": "Me." }, { pagesPath: "." });
    expect(entries.map(({ kind, path }) => [kind, path])).toEqual([
      ["post", "/a/"],
      ["page", "/about/"],
    ]);
  });

  test("other formats get one warning each, with a count", async () => {
    const { entries, problems } = await read({
      "a.mdx": dated,
      "b.mdx": dated,
      "c.adoc": "= C",
      "d.rst": dated,
      "e.html": dated,
      "demo.html": "<p>",
    });
    expect(entries).toEqual([]);
    expect(problems.map(({ message }) => message.split(" not read")[0])).toEqual([
      "2 .mdx files are",
      "1 .adoc file is",
      "1 .rst file is",
      "1 .html file is",
    ]);
  });

  test.each(["", " \n\n", "---\n---\n", "---\nlayout: post\n---\n"])("%j is skipped with a warning", async (text) => {
    expect(await read({ "a.md": text })).toMatchObject({ entries: [], report: ["warning empty-file a.md"] });
  });

  test("the folder of a single post gives it its name", async () => {
    const settings = tempSite({ "my-trip/index.md": dated }, { contentPath: "my-trip" });
    expect((await readContent(settings, options)).entries).toMatchObject([{ kind: "post", path: "/my-trip/" }]);
  });

  test("a second read sees edits, new files and the time, and parses nothing else", async () => {
    const settings = tempSite({
      "content/posts/a.md": post("date: 2030-01-01\ntags: react\naliases: /old/"),
      "content/posts/b.md": dated,
    });
    const cache = new ContentCache(path.join(settings.root, ".cache/content"), "1");
    const first = await readContent(settings, { ...options, cache });
    writeFiles(settings.contentPath, {
      "b.md": post("date: 2020-01-02\ntitle: Edited"),
      "c.md": post("date: 2019-01-01"),
    });
    const second = await readContent(settings, { ...options, cache, now: new Date("2031-01-01") });
    expect(second.entries.map(({ title }) => title)).toEqual(["A", "Edited", "C"]);
    planSite(second, settings);
    expect(second.entries[0]!.aliases).toEqual(["/old/"]);
    expect(second.entries[0]!.frontmatter).toBe(first.withheld[0]!.frontmatter);
  });

  test("a saved cache gives the next process the same blog, unless a file or the version changed", async () => {
    const settings = tempSite({
      "content/posts/a.md": post("date: 2020-01-01 23:00\ntitle: A: b"),
      "content/posts/b.md": dated,
    });
    const file = path.join(settings.root, ".cache/content");
    const readAndSave = async (version: string, changes = {}) => {
      const cache = new ContentCache(file, version);
      const content = await readContent({ ...settings, ...changes }, { ...options, cache });
      cache.save();
      return content;
    };
    const cold = await readAndSave("1");
    expect(cold.problems).toHaveLength(1);
    // A setting that the version does not tell of shows that nothing was parsed.
    expect(await readAndSave("1", { permalink: "/x/:slug/" })).toEqual(cold);
    expect((await readAndSave("2", { permalink: "/x/:slug/" })).entries[0]!.path).toMatch(/^\/x\//);

    writeFiles(settings.contentPath, { "b.md": post("date: 2021-01-02\ntitle: Edited") });
    expect((await readAndSave("2")).entries[0]!.title).toBe("Edited");
    fs.truncateSync(file, 100);
    expect(await readAndSave("2")).toEqual(await readContent(settings, options));
  });
});

describe("encodings", () => {
  const text = post("title: Café “€” 日本語 🚀", "One\n\nTwo\n");
  const utf16 = (source: string) => Buffer.from(source, "utf16le");

  test.each([
    ["UTF-8 with a BOM", `\ufeff${text}`],
    ["UTF-16 LE", utf16(`\ufeff${text}`)],
    ["UTF-16 BE", utf16(`\ufeff${text}`).swap16()],
    ["UTF-16 with no BOM", utf16(text)],
    ["CRLF", text.replaceAll("\n", "\r\n")],
    ["CR", text.replaceAll("\n", "\r")],
  ])("%s", async (_, content) => {
    const entry = { title: "Café “€” 日本語 🚀", body: "One\n\nTwo\n", bodyLines: [4, 5, 6, 7] };
    expect(await readOne(content)).toMatchObject({ entry, report: [] });
  });

  test("what is not UTF-8 is Windows-1252", async () => {
    const { entry, report } = await readOne(Buffer.from(post("title: Caf\xe9 \x93\x80\x94 \x96"), "latin1"));
    expect(entry.title).toBe("Café “€” –");
    expect(report).toEqual([`warning not-utf-8 ${DATED}:2`]);
  });

  test("one stray byte does not garble the rest", async () => {
    const { entry } = await readOne(
      Buffer.concat([Buffer.from(post("title: 日本語", "Café: it")), Buffer.from([0x92, 0x73])]),
    );
    expect(entry).toMatchObject({ title: "日本語", body: "Café: it’s" });
  });

  test("control characters go, however they are written", async () => {
    const { entry } = await readOne(post('title: "a\\x01b&#8;c\\ud800"\ntags: ["x\\0y"]', "d\x00e\x1b\tf\uffff"));
    expect(entry).toMatchObject({ title: "abc\ufffd", tags: ["xy"], body: "de\tf" });
  });
});
