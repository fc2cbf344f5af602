import { describe, expect, it } from "vitest";
import { dialectConfig } from "../../../gatsby-theme-md-blog/node/import/old-site/dialect-config.js";
import { oldSite, post } from "./old-site.js";

// The paths of Jekyll, Hugo and Hexo are those that the generators' own rules give.

async function pathOf(name: "jekyll" | "hugo" | "hexo" | "zola", config: object, file: string, keys: string) {
  const dialect = { name, config: dialectConfig(name, { ...config }) };
  const { entries, problems } = await oldSite(dialect, { [file]: post(keys) }, { timeZone: "America/Los_Angeles" });
  expect(problems).toEqual([]);
  return entries[0]?.path;
}

describe("Jekyll", () => {
  it.each([
    [{}, "2020-01-02-Two--Hyphens (1).md", "", "/2020/01/02/Two-Hyphens-(1).html"],
    [{}, "2020-01-02-a.md", "date: 2020-03-02 08:00 +1000", "/2020/03/01/a.html"],
    [{}, "2020-01-02-a.md", "date: 2020-03-02 01:00:00", "/2020/03/01/a.html"],
    [{}, "2020-01-02-a.md", 'date: "2020-03-02 01:00:00"', "/2020/03/02/a.html"],
    [{ permalink: "none" }, "2020-01-02-a.md", "categories: Node.js C++\ncategory: A b", "/node.js/c++/a b/a.html"],
    [{ permalink: "pretty" }, "en/_posts/2020-01-02-a.md", "slug: B c", "/en/2020/01/02/B-c/"],
    [{ permalink: "/:short_year/:i_month/:slug" }, "2020-01-02-A_b.md", "", "/20/1/a-b"],
    [{}, "2020-01-02-a.md", "permalink: /notes/7-tea\npath: /other/", "/notes/7-tea"],
    [{ permalink: "pretty" }, "../pages/team/about.md", "", "/team/about/"],
    [{}, "../pages/team/index.md", "", "/team/"],
    [{ collections: { tabs: { permalink: "/:title/" } } }, "../pages/_tabs/about.md", "", "/about/"],
  ])("%j, %s, %j", async (config, file, keys, path) => expect(await pathOf("jekyll", config, file, keys)).toBe(path));

  it("applies the most specific defaults, splits tags at spaces, and holds back a name with no date", async () => {
    const defaults = [
      { scope: { path: "_posts/notes" }, values: { permalink: "/n/:title/", published: false } },
      { scope: { path: "", type: "posts" }, values: { permalink: "/p/:title/", author: "Ann", tags: [2020] } },
    ];
    const { entries, problems } = await oldSite(
      { name: "jekyll", config: { defaults } },
      {
        "2020-01-03-a.md": post("tags: a b"),
        "notes/2020-01-02-b.md": post("published: true"),
        "notes/2020-01-01-c.md": post(),
        "undated.md": post("date: 2020-01-01"),
      },
    );
    expect(entries).toMatchObject([
      { path: "/p/a/", tags: ["a", "b"], authors: ["Ann"] },
      { path: "/n/b/", tags: ["2020"] },
    ]);
    expect(problems).toMatchObject([{ kind: "held-back", file: expect.stringContaining("undated.md") }]);
  });
});

describe("Hugo", () => {
  const dated = "date: 2020-01-02T01:00:00Z\ntitle: 'It’s A/B - c & d'";
  it.each([
    [{}, "posts/Sub Dir/My (Post), é!.md", "", "/posts/sub-dir/my-post-é/"],
    [{ disablePathToLower: true, removePathAccents: true }, "posts/Café/index.md", "", "/posts/Cafe/"],
    [{}, "posts/a.md", "slug: My Slug (1)?", "/posts/my-slug-1/"],
    [{}, "posts/a.md", 'links:\n- "a\nb"', "/posts/a/"],
    [{}, "posts/_a.md", "", "/posts/_a/"],
    [{}, "posts/a.md", "url: my-trip", "/my-trip/"],
    [{}, "posts/a.md", "url: /A/b.html", "/A/b.html"],
    [{ uglyURLs: true }, "posts/a.md", "", "/posts/a.html"],
    [{ permalinks: { posts: "/:year/:day/:slug" } }, "posts/a.md", "", "/2020/02/its-a/b-c-d/"],
    [{ permalinks: { page: { posts: "/:06/:monthname/:filename/" } } }, "posts/a/index.md", "", "/20/january/a/"],
    [{ frontmatter: { date: [":filename", ":default"] } }, "posts/2019-05-06-tea.md", "", "/posts/tea/"],
    [{ defaultContentLanguageInSubdir: true }, "posts/a.md", "", "/en/posts/a/"],
  ])("%j, %s, %j", async (config, file, keys, path) =>
    expect(await pathOf("hugo", config, file, `${dated}\n${keys}`)).toBe(path),
  );

  it("reads sections, cascades, bundles, aliases and translations", async () => {
    const { entries } = await oldSite(
      { name: "hugo", config: { permalinks: { s: "/:sections[1:]/:filename/" } } },
      {
        "s/_index.md": post("cascade:\n- {tags: [far], author: Ann}\n- {target: {path: /s/x/**}, draft: true}"),
        "s/a/_index.md": post("draft: true\ncascade: {tags: [near]}"),
        "s/a/b/tea/index.md": post("date: 2020-01-02\naliases: [Old, ../up/, /abs.html]\nimages: [a.png]"),
        "s/a/b/tea/notes.md": post("date: 2020-01-02"),
        "s/x/hidden.md": post("date: 2020-01-02"),
        "posts/hello.fr.md": post("date: 2020-01-01"),
      },
      { languages: ["en", "fr"] },
    );
    expect(entries).toMatchObject([
      {
        path: "/a/tea/",
        tags: ["near"],
        authors: ["Ann"],
        aliases: ["/a/Old/", "/up/", "/abs.html"],
        cover: { reference: "a.png" },
      },
      { path: "/fr/posts/hello/" },
    ]);
  });
});

describe("Hexo", () => {
  it.each([
    [{}, "2019-05-06-My Trip.md", "slug: ignored", "/2020/01/02/2019-05-06-My Trip/"],
    [{ new_post_name: ":year-:month-:day-:title.md" }, "2019-05-06-tea.md", "", "/2020/01/02/tea/"],
    [{ permalink: "p/:abbrlink.html" }, "a.md", "abbrlink: 00e12", "/p/00e12.html"],
    [
      { permalink: ":category/:name/", category_map: { 茶: "tea" } },
      "x/a.md",
      "categories: [茶, C++ b]",
      "/tea/C-b/a/",
    ],
    [{ permalink: ":category/:post_title/" }, "a.md", "title: Café au lait!", "/uncategorized/cafe-au-lait/"],
    [{}, "../pages/about/index.md", "", "/about/"],
    [{}, "_private/a.md", "", undefined],
  ])("%j, %s, %j", async (config, file, keys, path) =>
    expect(await pathOf("hexo", config, file, `date: 2020-01-02 23:00:00\n${keys}`)).toBe(path),
  );
});

describe("Zola", () => {
  it.each([
    [{}, "blog/a.md", "slug: My Slug", "/blog/my-slug/"],
    [{}, "Blog/2019-05-06_Café v1.2_b/index.md", "", "/Blog/cafe-v1-2-b/"],
    [{}, "中文.md", "", "/zhong-wen/"],
    [{ slugify: { paths: "safe" } }, "Café_b.md", "", "/Café_b/"],
    [{}, "blog/a.md", "path: x/y", "/x/y/"],
  ])("%j, %s, %j", async (config, file, keys, path) =>
    expect(await pathOf("zola", config, file, `date: 2020-01-02\n${keys}`)).toBe(path),
  );
});

it("takes the permalink option over the old config, and the theme's default with a name alone", async () => {
  const files = { "2020-01-02-Two--Words.md": post() };
  expect((await oldSite("jekyll", files)).entries[0]?.path).toBe("/two-words/");
  const own = await oldSite({ name: "jekyll", config: {} }, files, { permalink: "/:year/:title/", basePath: "/blog" });
  expect(own.entries[0]?.path).toBe("/blog/2020/Two-Words/");
});

it("reads other generators' keys with no dialect, where a post has no better", async () => {
  const { entries } = await oldSite(undefined, {
    "2020-01-03-a.md": post("thumbnail: t.png\nogImage: o.png\nmodDatetime: 2021-01-01"),
    "2020-01-02-b.md": post("banner: b.png\ncover: c.png\nupdatedDate: 2022-01-01"),
  });
  expect(entries).toMatchObject([
    { cover: { reference: "t.png" }, socialImage: { reference: "o.png" }, updated: { day: "2021-01-01" } },
    { cover: { reference: "c.png" }, updated: { day: "2022-01-01" } },
  ]);
});
