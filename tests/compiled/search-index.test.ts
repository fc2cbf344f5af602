import fs from "node:fs";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { editionsOf } from "../../gatsby-theme-md-blog/dist/options/editions.js";
import { searchIndexUrl, writeSearchIndex } from "../../gatsby-theme-md-blog/dist/outputs/search-index.js";
import { browseSite } from "../support/browser.js";
import { blogOf, HOSTILE, tempBlog } from "../unit/outputs/blog.js";

describe.each(["en", "ja"])("the index of a blog in %s, as Pagefind reads it in a browser", (locale) => {
  const { context, post, root } = tempBlog({
    files: { "public/index.html": `<html lang="${locale}"><link rel="icon" href="data:,">` },
    options: { basePath: "/blog", locale },
    config: { pathPrefix: "/p" },
  });
  let site: Awaited<ReturnType<typeof browseSite>>;
  let search: (query: string) => Promise<{ url: string; excerpt: string; meta: object; sub_results: object[] }[]>;
  const urlsFor = async (query: string) => (await search(query)).map(({ url }) => url);

  beforeAll(async () => {
    await writeSearchIndex(
      context,
      blogOf(context, [
        post("café", {
          summary: "Of herons",
          tags: ["Wetlands"],
          html: '<p>Start</p><h2 id="birds">Birds<a class="md-blog-anchor">anchortext</a></h2><p>The cranes were running.</p>',
        }),
        post("ja", { title: "余白の話", lang: "ja", html: "<p>東京で<em>図書館</em>を探します。</p>" }),
        post("zh", { html: "<p>这是一个中文搜索引擎。</p>" }),
        post("ar", { lang: "ar", html: "<p>مكان يستريح فيه القارئ</p>" }),
        post("hostile", { title: HOSTILE, html: "<pre><code>walrus &lt;img src=x onerror=go()&gt;</code></pre>" }),
        post("about", { kind: "page", html: "<p>Colophon</p>" }),
        ...(["draft", "unlisted"] as const).map((status) => post(status, { status, html: "<p>Zanzibar</p>" })),
      ]),
    );
    site = await browseSite(root, "/p");
    const { page } = await site.open("/");
    // A string, because the test runner would rewrite `import()` in a function.
    search = (query) =>
      page.evaluate(`import("${searchIndexUrl(editionsOf(context.settings)[0], context.settings)}pagefind.js")
        .then((pagefind) => pagefind.search(${JSON.stringify(query)}))
        .then(({ results }) => Promise.all(results.map((result) => result.data())))`);
  });
  afterAll(() => site.close());

  it("finds a section by another form of its word", async () => {
    expect(await search("runs")).toMatchObject([
      {
        url: "/p/blog/caf%C3%A9/",
        excerpt: expect.stringContaining("<mark>running.</mark>"),
        sub_results: [{ title: "Birds", url: "/p/blog/caf%C3%A9/#birds" }],
      },
    ]);
  });

  it.each([
    ["herons", "caf%C3%A9"],
    ["wetlands", "caf%C3%A9"],
    ["colophon", "about"],
    ["余白", "ja"],
    ["図書館", "ja"],
    ["引擎", "zh"],
    ["قارئ", "ar"],
  ])("finds %s", async (query, slug) => {
    expect(await urlsFor(query)).toEqual([`/p/blog/${slug}/`]);
  });

  it("has nothing of drafts, unlisted posts and decoration", async () => {
    expect([await urlsFor('"zanzibar"'), await urlsFor('"anchortext"')]).toEqual([[], []]);
  });

  it("gives titles as they were written, and excerpts with no tag but <mark>", async () => {
    const [hit] = await search("walrus");
    expect(hit!.meta).toMatchObject({ title: HOSTILE });
    expect(hit!.excerpt).toContain("&lt;img src=x");
    expect(hit!.excerpt.replace(/<\/?mark>/g, "")).not.toContain("<");
    expect(await search("図書館")).toMatchObject([{ meta: { title: "余白の話" } }]);
  });
});

describe("the files of the index", () => {
  const ENTRY = "/search-index/pagefind-entry.json";

  it("are those that the search box needs, even with no posts", async () => {
    const { context, written, problems } = tempBlog();
    await writeSearchIndex(context, blogOf(context, []));
    expect(problems).toEqual([]);
    expect(written()).toContain("search-index/pagefind.js");
    expect(written().filter((name) => /ui\.|highlight/.test(name))).toEqual([]);
  });

  it("are written again only when a post changed or one is gone, and leave nothing stale", async () => {
    const { nextRun, post, identity, written, context } = tempBlog();
    const build = async (...entries: ReturnType<typeof post>[]) => {
      const run = nextRun();
      await writeSearchIndex(run, blogOf(run, entries));
      run.output.sweep();
      return { files: written(), identity: identity(ENTRY) };
    };
    const first = await build(post("a"), post("b"));
    expect(await build(post("a"), post("b"))).toEqual(first);

    fs.rmSync(context.output.fileOf(first.files[0]!));
    expect((await build(post("a"), post("b"))).files).toEqual(first.files);

    for (const change of [{ title: "New" }, { html: "<p>New</p>" }, { status: "unlisted" as const }]) {
      const { files } = await build(post("a"), post("b", change));
      expect(files).not.toEqual(first.files);
      expect(files.filter((name) => name.includes("fragment/"))).toHaveLength(change.status ? 1 : 2);
    }
  });

  it("are not written with search off", async () => {
    const { context, post, written } = tempBlog({ options: { search: false } });
    await writeSearchIndex(context, blogOf(context, [post("a")]));
    expect(written()).toEqual([]);
  });
});
