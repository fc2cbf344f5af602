import { describe, expect, test } from "vitest";
import { DATED, post, read, readOne } from "./support.js";

const on = (day: string, more = "") => post(`date: ${day}\n${more}`);

describe("from the file's name", () => {
  test.each([
    ["2019-09-21---My-Trip.md", "/my-trip/"],
    ["2019-09-21-my-trip.markdown", "/my-trip/"],
    ["my-trip/index.md", "/my-trip/"],
    ["2019-09-21-my-trip/index.en.md", "/my-trip/"],
    ["What's new in Vue 3.0!.md", "/whats-new-in-vue-3.0/"],
    ["me@work_notes.md", "/me-work_notes/"],
    ["Cafe\u0301 Größe.md", "/café-größe/"],
    ["日本語の記事.md", "/日本語の記事/"],
    ["हिन्दी.md", "/हिन्दी/"],
    ["100% #1.md", "/100-1/"],
    ["2019-09-21.md", "/2019-09-21/"],
    ["🚀.md", "/u1f680/"],
  ])("%s is at %s", async (name, path) => {
    expect(await read({ [name]: on("2019-09-21") })).toMatchObject({ entry: { path }, report: [] });
  });

  test.each([
    ["/:year/:month/:day/:name.html", "/blog/2019/09/01/My-Trip.html"],
    ["/:category/:slug/", "/blog/on-the-road/my-trip/"],
    ["/:categories/:slug", "/blog/on-the-road/europe/my-trip/"],
    ["/:path/", "/blog/Travel/My-Trip/"],
  ])("the permalink %s gives %s", async (permalink, path) => {
    const files = { "Travel/2019-9-1-My Trip/index.md": post("categories: [On the Road, Europe]") };
    expect((await read(files, { permalink, basePath: "/blog" })).entry.path).toBe(path);
  });

  test("a part that a post lacks drops out", async () => {
    expect((await read({ "a.md": "Text." }, { permalink: "/:category/:year-:month/:slug/" })).entry.path).toBe("/a/");
  });

  test("Jekyll's folders above _posts are categories", async () => {
    const { entry } = await read({ "news/_posts/2020/2020-01-02-a.md": "Text." }, { permalink: "/:categories/:slug/" });
    expect(entry).toMatchObject({ path: "/news/a/", categories: ["news"] });
  });

  test("a plain page is at its folders and slug, and needs no date", async () => {
    const files = { "../pages/About Me/index.md": "Me.", "../pages/Legal/terms.md": post("slug: T") };
    const { entries, report } = await read(files, { basePath: "blog", permalink: "/:year/:slug.html" });
    expect([entries.map(({ path }) => path), report]).toEqual([["/blog/about-me/", "/blog/legal/T/"], []]);
  });
});

describe("from the front matter", () => {
  test.each([
    ['slug: "/My-Trip"', "/blog/My-Trip/"],
    ["slug: My Trip/", "/blog/My-Trip/"],
    ["slug: 007", "/blog/007/"],
    ["slug: caf%C3%A9", "/blog/café/"],
    ["slug: 'why? a:b*'", "/blog/why-a-b/"],
    ["slug: con", "/blog/con_/"],
    ["slug: /posts/My-Trip", "/posts/My-Trip/"],
    ["path: 2019/trip", "/2019/trip/"],
    ["permalink: /old/Trip.html\nslug: other", "/old/Trip.html"],
    ["permalink: /:year/:title/", "/2020/a/"],
    ["permalink: https://example.com/own/", "/own/"],
    ["url: /x/y.aspx", "/x/y.aspx/"],
    ["url: https://example.org/elsewhere/", "/blog/a/"],
    ["url: example.org/elsewhere/", "/blog/a/"],
  ])("%j is at %s", async (frontMatter, path) => {
    const config = { siteMetadata: { siteUrl: "https://example.com" } };
    expect(await readOne(post(frontMatter), { basePath: "/blog", config })).toMatchObject({
      entry: { path },
      report: [],
    });
  });

  test.each([
    ["never", "/x/", "/x"],
    ["ignore", "/x", "/x"],
    ["ignore", "/x/", "/x/"],
  ])("with trailingSlash %s, %s is %s", async (trailingSlash, written, path) => {
    expect((await readOne(post(`path: ${written}`), { config: { trailingSlash } })).entry.path).toBe(path);
  });

  test.each([
    ["path: /a:b*/c./", "/a-b/c/"],
    ["permalink: /?p=12", "/a/"],
    ["permalink: https://example.org/x/", "/a/"],
    [`path: /${"語".repeat(100)}/`, expect.stringMatching(/^\/語{73}-\w{8}\/$/)],
  ])("%j cannot be served as it is, and says so", async (frontMatter, path) => {
    expect(await readOne(post(frontMatter))).toMatchObject({
      entry: { path },
      report: [`warning invalid-url ${DATED}:2`],
    });
  });

  test.each(["slug: ../x", "slug: ..", "path: /a/../../x", "permalink: /%2e%2e/x", "url: /..\\x", "aliases: [/../x]"])(
    "%j is an error",
    async (frontMatter) => {
      expect(await readOne(post(frontMatter))).toMatchObject({ entries: [], report: [`error invalid-url ${DATED}:2`] });
    },
  );
});

describe("collisions", () => {
  test("the older post keeps the URL; the others get their date, or a number", async () => {
    const files = {
      "1/a.md": on("2021-01-01"),
      "2/a.md": on("2020-01-01"),
      "3/a.md": on("2021-01-01"),
      "a-2.md": on("2022-01-01"),
    };
    const { paths, problems } = await read(files);
    expect(paths).toEqual({ "2/a.md": "/a/", "1/a.md": "/a-2021-01-01/", "3/a.md": "/a-3/", "a-2.md": "/a-2/" });
    expect(problems).toHaveLength(2);
    expect(problems[0]).toMatchObject({
      severity: "warning",
      message: "/a/ is taken by posts/2/a.md, so this post is at /a-2021-01-01/",
      fix: "Set slug to choose its URL.",
    });
  });

  test("a URL that is spelled out beats one that is derived, in any letter case", async () => {
    const { paths } = await read(
      { "a.md": on("2020-01-01"), "b.md": on("2021-01-01", "slug: A") },
      { permalink: "/:slug.html" },
    );
    expect(paths).toEqual({ "a.md": "/a-2020-01-01.html", "b.md": "/A.html" });
  });

  test("a translation gets its language", async () => {
    const text = on("2020-01-01", "slug: a");
    const { paths, report } = await read({ "a/index.fr.md": text, "a/index.md": text });
    expect([paths, report]).toEqual([
      { "a/index.md": "/a/", "a/index.fr.md": "/a-fr/" },
      ["warning url-collision a/index.fr.md:3"],
    ]);
  });

  test.each([
    ["slug: archive", "/archive-2020-01-02/"],
    ["path: /404.html", "/404-2020-01-02.html"],
    ["path: /", "/2020-01-02/"],
    ["path: /rss.xml", "/rss.xml-2020-01-02/"],
    ["path: /page/2/", "/page/2-2020-01-02/"],
    ["path: /tags/x/", "/tags/x-2020-01-02/"],
    ["path: /tags/x/page/2/", "/tags/x/page/2-2020-01-02/"],
  ])("%j yields to the theme", async (frontMatter, path) => {
    const { entry, report } = await read(
      { [DATED]: post(`${frontMatter}\ntags: x`), "b.md": on("2019-01-01", "tags: x") },
      { postsPerPage: 1 },
    );
    expect([entry.path, report]).toEqual([path, [`warning url-collision ${DATED}:2`]]);
  });

  test("a page that the theme does not make is free", async () => {
    const { paths } = await read(
      { "search.md": on("2020-01-01"), "b.md": on("2020-01-01", "path: /page/2/") },
      { search: false },
    );
    expect(paths).toEqual({ "search.md": "/search/", "b.md": "/page/2/" });
  });

  test("two files that spell out one URL are an error that names both", async () => {
    const { problems } = await read({
      "a.md": on("2020-01-01", "slug: x"),
      "b.md": on("2021-01-01", "path: /x/index.html"),
    });
    expect(problems).toMatchObject([
      { severity: "error", line: 3, message: "posts/b.md and posts/a.md both ask for the URL /x/index.html" },
    ]);
  });
});

describe("old URLs", () => {
  test("are from the site's root, once each, and never the post's own", async () => {
    const text = post("aliases: [/old, old/, /2019/x.html, /blog/a]\nredirect_from: /caf%C3%A9/");
    expect(await readOne(text, { basePath: "/blog" })).toMatchObject({
      entry: { aliases: ["/old/", "/2019/x.html", "/café/"] },
      report: [],
    });
  });

  test("yield to pages, and to older posts", async () => {
    const { entries, report } = await read({
      "a.md": on("2020-01-01", "aliases: [/b/, /tags/, /x/]"),
      "b.md": on("2021-01-01", "aliases: /x/"),
    });
    expect(entries.map(({ aliases }) => aliases)).toEqual([[], ["/x/"]]);
    expect(report).toEqual(["a.md:3", "a.md:3", "b.md:3"].map((place) => `warning alias-collision ${place}`));
  });
});
