import fs from "node:fs";
import path from "node:path";
import { parseAtomFeed, parseRssFeed } from "feedsmith";
import { describe, expect, test } from "vitest";
import { otherLanguages } from "../../../gatsby-theme-md-blog/node/blog/alternates.js";
import { latestOfSections } from "../../../gatsby-theme-md-blog/node/blog/lists.js";
import { navigationOf } from "../../../gatsby-theme-md-blog/node/blog/navigation.js";
import { findRelations } from "../../../gatsby-theme-md-blog/node/blog/relations.js";
import { writeFeeds } from "../../../gatsby-theme-md-blog/node/outputs/feeds/write-feeds.js";
import { pageLanguages } from "../../../gatsby-theme-md-blog/node/pipeline/page-languages.js";
import { runOn } from "../../support/pipeline.js";
import { post } from "../content/support.js";
import { dated, listsOf, open, reportOf, site, titles } from "./site.js";

const files = {
  "posts/a.md": dated("a", 1, "tags: x"),
  "posts/d.md": dated("d", 4),
  "notes/b.md": dated("b", 2, "tags: x"),
  "notes/c.md": dated("c", 3),
  "notes/e.md": dated("e", 5),
};

describe("lists", () => {
  test("a section has its own, and the archive and tags span all", async () => {
    const blog = await open(files, { basePath: "/blog", sections: { notes: { postsPerPage: 2 } } });
    expect(listsOf(blog)).toEqual({
      "/blog/": "da",
      "/blog/notes/": "ec",
      "/blog/notes/page/2/": "b",
      "/blog/archive/": "edcba",
      "/blog/tags/x/": "ba",
    });
    expect(blog.content.entries[0]).toMatchObject({ path: "/blog/notes/e/", section: "notes" });
    expect(navigationOf(blog, blog.plan.editions[0])[0]).toMatchObject({ label: "Notes", url: "/blog/notes/" });
    expect(reportOf(blog)).toEqual([]);
  });

  test.each([
    [false, "da", ["ecb"]],
    [true, "edcba", []],
  ])("with home: %s, the home list is %s, and shows beside it %j", async (home, posts, latest) => {
    const { plan } = await open(
      { ...files, "notes/z.md": dated("", 1, "hidden: true") },
      { sections: { notes: { home } } },
    );
    const list = plan.pages.find((page) => page.path === "/")!.list!;
    expect(titles(list.posts)).toBe(posts);
    expect(latestOfSections(list, plan.editions[0]).map((one) => titles(one.posts))).toEqual(latest);
    expect(titles(plan.feeds.find((feed) => feed.path === "/rss.xml")!.posts)).toBe(posts);
  });

  test.each([
    ["newest", "Éb9b10a", ["a", "b9"]],
    ["oldest", "ab10b9É", ["a", "b9"]],
    ["title", "ab9b10É", ["b9", "É"]],
    ["weight", "Éb10ab9", ["É", "a"]],
  ])("ordered by %s are %s, and neighbours follow", async (order, expected, neighbours) => {
    const posts = { a: "", b10: "weight: 2.5", b9: "", É: "weight: -1" };
    const made = Object.entries(posts).map(([name, keys], at) => [`work/${name}.md`, dated(name, at + 1, keys)]);
    const blog = await open({ ...files, ...Object.fromEntries(made) }, { sections: { work: { order } } });
    expect(listsOf(blog)["/work/"]).toBe(expected);
    const [, { previous, next }] = [...findRelations(blog, [])].find(([{ title }]) => title === "b10")!;
    expect([previous?.title, next?.title]).toEqual(neighbours);
  });

  test.each([
    ["weight", ["warning invalid-field work/a.md:3"]],
    ["title", []],
    ["oldest", ["warning missing-date work/a.md:1"]],
  ])("ordered by %s, a post with no date and a wrong weight gets %j", async (order, report) => {
    const blog = await open({ "work/a.md": post("title: a\nweight: heavy") }, { sections: { work: { order } } });
    expect(reportOf(blog)).toEqual(report);
  });

  test("post turns parts off, and a section may turn them on again", async () => {
    const options = {
      post: { neighbours: false, related: false },
      sections: { notes: { post: { neighbours: true } } },
    };
    const relations = [...findRelations(await open(files, options), [])];
    expect(relations.filter(([, one]) => one.previous ?? one.next).map(([{ title }]) => title)).toEqual([
      "e",
      "c",
      "b",
    ]);
    expect(relations.flatMap(([, { related }]) => related)).toEqual([]);
  });
});

describe("folders and URLs", () => {
  test.each([
    [{}, "notes/b.fr.md", "/blog/fr/notes/b/"],
    [{ path: "/blog/log", permalink: "/:year/:slug/" }, "notes/fr/b.md", "/blog/fr/log/2020/b/"],
    [{ path: "changelog/" }, "notes/b.fr.md", "/fr/changelog/b/"],
    [{ path: "/blogroll" }, "notes/b.fr.md", "/fr/blogroll/b/"],
    [{}, "de/notes/b.md", "/blog/de/notes/b/"],
    [{ contentPath: "content/posts/short" }, "posts/short/b.md", "/blog/notes/b/"],
    [{ contentPath: "content/posts/short" }, "de/posts/short/b.md", "/blog/de/notes/b/"],
  ])("with %j, %s is at %s", async (notes, name, expected) => {
    const languages = { fr: {}, de: { contentPath: "content/de/posts" } };
    const { content } = await open({ [name]: dated("b", 1) }, { basePath: "/blog", languages, sections: { notes } });
    expect(content.entries).toMatchObject([{ path: expected, section: "notes" }]);
  });

  test.each([
    [{}, "notes/b.md", "/n/2020/b/"],
    [{ contentPath: "content/posts/notes" }, "posts/notes/b.md", "/n/2020/b/"],
    [{ permalink: "/:slug/" }, "notes/b.md", "/notes/b/"],
  ])("under a dialect, with %j, %s is at %s", async (notes, name, expected) => {
    const dialect = { name: "hugo", config: { permalinks: { notes: "/n/:year/:filename/" } } };
    const { content } = await open({ [name]: dated("b", 1) }, { dialect, sections: { notes } });
    expect(content.entries[0]!.path).toBe(expected);
  });

  test.each([
    [
      { notes: {}, log: { contentPath: "content/notes/" } },
      "sections.notes and sections.log both have the folder content/notes",
    ],
    [{ posts: {} }, "contentPath and sections.posts both have the folder content/posts"],
    [{ pages: {} }, "pagesPath and sections.pages both have the folder content/pages"],
    [{ notes: {}, log: { path: "/Notes" } }, "sections.notes and sections.log both have the URL /Notes/"],
    [{ notes: { path: "/" } }, "the home list and sections.notes both have the URL /"],
    [{ fr: {} }, "sections.fr and the home list both have the URL /fr/"],
    [{ archive: {} }, "sections.archive and a page of the theme both have the URL /archive/"],
  ])("%j is an error", async (sections, message) => {
    const { content } = await open(files, { sections, languages: ["fr"] });
    expect(content.problems.filter(({ severity }) => severity === "error")).toMatchObject([{ message }]);
  });

  test("a page keeps a section's URL, with a warning, and the list moves", async () => {
    const blog = await open({ ...files, "pages/notes.md": "# Mine" }, { sections: { notes: {} } });
    expect(blog.plan.pages.find((page) => page.path === "/notes/")).toMatchObject({ template: "page" });
    expect(listsOf(blog)["/notes/page/1/"]).toBe("ecb");
    expect(reportOf(blog)).toEqual(["warning url-taken pages/notes.md"]);
  });

  test("a translation is sought in its own section, and lists name their counterparts", async () => {
    const twins = { "posts/a.md": dated("a", 1), "notes/a.md": dated("n", 1), "notes/a.fr.md": dated("f", 1) };
    const languages = { fr: { sections: { notes: { title: "Brèves" }, nots: {} } } };
    const navigation = [{ label: "Log", url: "/log" }];
    const blog = await open(twins, { basePath: "/blog", languages, navigation, sections: { notes: { path: "/log" } } });
    const inFrench = (sitePath: string) => otherLanguages(blog)(sitePath).links[1]!.path;
    expect(["/blog/a/", "/log/a/", "/log/"].map(inFrench)).toEqual(["/blog/fr/", "/fr/log/a/", "/fr/log/"]);
    expect(navigationOf(blog, blog.plan.editions[1]!)).toMatchObject([{ label: "Brèves", url: "/fr/log/" }]);
    expect(blog.content.problems).toMatchObject([{ kind: "unknown-section", fix: "Did you mean notes?" }]);
  });
});

describe("notes and link posts", () => {
  const sections = { notes: { list: "full" }, log: {} };

  test.each([
    ["Tea at *four*.[^1]\n\n[^1]: Green.", "Tea at four."],
    ["<!-- secret -->\n\n![A cup](a.png){.wide}\n\nSee [[tea|the post]] <!-- secret -->now", "See the post now"],
    ["> [!TIP]\n> Warm the pot", "Warm the pot"],
    [":::tip\nWarm the pot\n:::", "Warm the pot"],
    ["![A cup](a.png)", "A cup"],
    ["```\ncode\n```", "2020-01-02"],
    ["word ".repeat(30), `${"word ".repeat(11)}word…`],
  ])("the note %j is named %j", async (body, title) => {
    const { content } = await open({ "notes/2020-01-02-1412.md": body }, { sections });
    expect(content.entries).toMatchObject([{ title, isUntitled: true, path: "/notes/1412/" }]);
  });

  test("outside a full section, a post still takes its title from its file", async () => {
    const { content } = await open({ "log/2020-01-02-green-tea.md": "Text." }, { sections });
    expect(content.entries).toMatchObject([{ title: "Green tea", isUntitled: undefined }]);
  });

  test.each([
    ["log/a.md", "link: https://example.org/?a=1&copy;", "https://example.org/?a=1&copy;", []],
    ["log/a.md", "externalUrl: javascript:alert(1)", undefined, ["warning invalid-field log/a.md:4"]],
    ["posts/a.md", "externalUrl: https://example.org/", undefined, []],
  ])("%s with %s leads to %s", async (name, keys, externalUrl, report) => {
    const blog = await open({ [name]: dated("a", 1, keys, ""), "notes/.keep": "", "log/.keep": "" }, { sections });
    expect([blog.content.entries[0]!.externalUrl, reportOf(blog)]).toEqual([externalUrl, report]);
  });

  test("feeds give a note no title, and a link post both its addresses", async () => {
    const notes = {
      "notes/2020-01-02-1412.md": "Tea.",
      "notes/l.md": dated("Link", 1, "link: https://example.org/", ""),
    };
    const { run, entries } = await runOn(
      site({ ...notes, "posts/a.md": dated("a", 1) }, { title: "Leaves", sections }),
    );
    await writeFeeds(run.outputs, { plan: run.blog.plan, entries, pages: [] });
    const read = (name: string) => fs.readFileSync(path.join(run.blog.settings.root, "public", name), "utf8");
    const own = "https://example.com/notes/l/";

    const rss = parseRssFeed(read("notes/rss.xml"));
    expect(rss).toMatchObject({ title: "Notes · Leaves", link: "https://example.com/notes/" });
    expect(rss.items!.map(({ title, link, guid }) => [title, link, guid!.value])).toEqual([
      [undefined, "https://example.com/notes/1412/", "https://example.com/notes/1412/"],
      ["Link", "https://example.org/", own],
    ]);
    expect(rss.items![1]!.content!.encoded).toContain(`href="${own}"`);
    expect(parseAtomFeed(read("notes/atom.xml")).entries).toMatchObject([
      { title: { value: "Tea." }, links: [{ rel: "alternate" }] },
      { links: [{ href: "https://example.org/" }, { rel: "related", href: own }] },
    ]);
    const [note, link] = JSON.parse(read("notes/feed.json")).items;
    expect([note.title, link.url, link.external_url]).toEqual([undefined, own, "https://example.org/"]);
    expect(parseRssFeed(read("rss.xml")).items).toMatchObject([{ title: "a" }]);
  });
});

test("each page links to the feed that belongs to it", async () => {
  const sections = { notes: {}, work: { feeds: false } };
  const { run } = await runOn(site({ ...files, "work/w.md": dated("w", 1) }, { sections }));
  const feedOf = (sitePath: string) => pageLanguages(run, [])(sitePath)?.site.paths?.rss ?? "the site's";
  expect(["/notes/", "/notes/b/", "/work/w/", "/a/"].map(feedOf)).toEqual([
    "/notes/rss.xml",
    "/notes/rss.xml",
    "/rss.xml",
    "the site's",
  ]);
  expect(run.blog.plan.feeds.filter((feed) => feed.path.startsWith("/work/"))).toEqual([]);
});
