import path from "node:path";
import { describe, expect, test } from "vitest";
import { otherLanguages } from "../../../gatsby-theme-md-blog/node/blog/alternates.js";
import { navigationOf } from "../../../gatsby-theme-md-blog/node/blog/navigation.js";
import { openBlog } from "../../../gatsby-theme-md-blog/node/blog/open-blog.js";
import { editUrlOf, shareLinks } from "../../../gatsby-theme-md-blog/node/blog/post-links.js";
import { checkBlog } from "../../../gatsby-theme-md-blog/node/pipeline/check-blog.js";
import { sharedStrings } from "../../../gatsby-theme-md-blog/node/pipeline/describe-site.js";
import { tempSite } from "../../support/folders.js";
import { NOW, post } from "../content/support.js";

const dated = (more = "") => post(`date: 2020-01-02\n${more}`);

function open(files: Record<string, string>, options = {}, config = {}) {
  const placed = Object.fromEntries(Object.entries(files).map(([name, text]) => [`content/posts/${name}`, text]));
  const site = { siteMetadata: { siteUrl: "https://example.com" }, ...config };
  return openBlog(tempSite(placed, { languages: ["en", "fr", "de"], ...options }, site), {
    now: NOW,
    showUnpublished: false,
  });
}

describe("references", () => {
  const names = [
    "a.md",
    "a.fr.md",
    "b.md",
    "b.fr.md",
    "b.de.md",
    "c.md",
    "d.en.md",
    "d.fr.md",
    "e.fr.md",
    "f.md",
    "g.md",
  ];
  const files = {
    ...Object.fromEntries([...names, "en/trip/index.md", "fr/trip/index.md"].map((name) => [name, dated()])),
    "e.md": dated("draft: true"),
    "f.fr.md": dated("draft: true"),
    "g.fr.md": dated("unlisted: true"),
    "a/cup.png": "",
    "en/trip/map.png": "",
  };

  test.each([
    ["a.fr.md", "b.md", "/fr/b/"],
    ["a.fr.md", "@/b", "/fr/b/"],
    ["a.fr.md", "[[b]]", "/fr/b/"],
    ["a.md", "[[b]]", "/b/"],
    ["a.fr.md", "b.de.md", "/de/b/"],
    ["a.md", "b.fr.md", "/fr/b/"],
    ["a.fr.md", "/b/", "/b/"],
    ["a.fr.md", "a.md", "/a/"],
    ["a.fr.md", "c.md", "/c/"],
    ["a.fr.md", "d.md", "/fr/d/"],
    ["b.de.md", "d.md", "/d/"],
    ["b.de.md", "[[d]]", "/d/"],
    ["a.fr.md", "e.md", "/fr/e/"],
    ["a.md", "e.md", "withheld"],
    ["a.fr.md", "f.md", "/f/"],
    ["a.fr.md", "g.md", "/g/"],
    ["a.fr.md", "cup.png", "file"],
    ["fr/trip/index.md", "map.png", "file"],
    ["a.fr.md", "nothing.md", "missing"],
  ])("from %s, %s is %s", async (name, reference, expected) => {
    const { byFile, resolve, settings } = await open(files);
    const target = resolve(reference, byFile.get(path.join(settings.contentPath, name))!, "link");
    expect("path" in target ? target.path : target.type).toBe(expected);
  });
});

test.each(["/a.svg", "@/a.svg", "[[a.svg]]", "/fr-posts/a.svg"])(
  "%s is found in a language's own contentPath",
  async (reference) => {
    const files = { "../../french/fr-posts/2020/tea.md": dated(), "../../french/fr-posts/a.svg": "<svg/>" };
    const { content, resolve } = await open(files, { languages: { fr: { contentPath: "french/fr-posts" } } });
    expect(resolve(reference, content.entries[0]!, "image")).toMatchObject({
      type: "file",
      file: expect.stringMatching(/a\.svg$/),
    });
  },
);

test("a link to a heading that was translated is told where it leads", async () => {
  const files = {
    "content/posts/a.fr.md": `${dated()}\n[x](b.md#cups) [[b#Cups]] [x](b.md#tasses) [x](/b/#cups) [x](b.md#tasse)`,
    "content/posts/b.md": `${dated()}\n## Cups`,
    "content/posts/b.fr.md": `${dated()}\n## Tasses`,
  };
  const { problems } = await checkBlog(tempSite(files, { languages: ["fr"] }), { now: NOW, concerns: () => true });
  const fix = "It leads to /fr/b/. Name a heading of that page, or link to /b/#cups";
  expect(problems.map((problem) => problem.fix).sort()).toEqual(["Did you mean #tasses?", fix, fix]);
});

test.each([
  [false, ["de"]],
  [true, []],
])("with hydrate %s, what is outside a page has the texts of %j", (hydrate, tables) => {
  const settings = tempSite({}, { locale: "de", languages: ["fr"], hydrate });
  expect(Object.keys(sharedStrings({}, settings))).toEqual(tables);
});

test.each(["always", "never"])("lists name their counterparts, with trailingSlash %s", async (trailingSlash) => {
  const files = { "a.md": dated("tags: [x, y]"), "b.md": dated(), "a.fr.md": dated("tags: x") };
  const blog = await open(files, { basePath: "/blog", postsPerPage: 1 }, { trailingSlash });
  const othersOf = otherLanguages(blog);
  const named = (page: string) =>
    othersOf(trailingSlash === "never" ? page : `${page}/`).alternates.map(({ lang }) => lang);
  expect(named("/blog")).toEqual(["en", "fr", "de", "x-default"]);
  expect(named("/blog/fr/tags/x")).toEqual(["en", "fr", "x-default"]);
  expect(["/blog/tags/y", "/blog/page/2", "/blog/search", "/blog/fr/404"].flatMap(named)).toEqual([]);
});

test("search engines get the codes that they support, and the language switch the true tags", async () => {
  const blog = await open({ "a.md": dated() }, { languages: ["es-419", "fil"] });
  const { alternates, links } = otherLanguages(blog)("/");
  expect(alternates.map(({ lang }) => lang)).toEqual(["en", "es", "tl", "x-default"]);
  expect(links.map(({ lang }) => lang)).toEqual(["en", "es-419", "fil"]);
});

test("the site's navigation is translated as far as it can be", async () => {
  const navigation = ["/archive", "/about/", "https://example.org/"].map((url) => ({ label: "English", url }));
  const files = { "../pages/about.md": "# About", "../pages/about.fr.md": "# À propos" };
  const blog = await open(files, { navigation });
  expect(navigationOf(blog, blog.plan.editions[1]!)).toMatchObject([
    { label: "Archives", url: "/fr/archive/" },
    { label: "À propos", url: "/fr/about/" },
    { label: "English", url: "https://example.org/", lang: "en" },
  ]);
});

test("the authors' pages yield to the site's own", async () => {
  const files = {
    "../authors.yml": "a: A\nb: B",
    "../pages/authors.md": "# Us",
    "../../static/authors/a/index.html": "",
  };
  const { plan } = await open(files, { languages: undefined });
  const pages = plan.pages.filter((page) => page.path.startsWith("/authors"));
  expect(pages.map((page) => `${page.template} ${page.path}`)).toEqual(["author /authors/b/", "page /authors/"]);
});

test("a title and a file's name reach a share or edit link as text", async () => {
  const options = { share: ["reddit", "email"], editUrl: "https://example.org/edit/main" };
  const { content, settings } = await open({ "a #1.md": dated('title: "A & {url} $& #b"') }, options);
  const [entry] = content.entries;
  const [reddit, email] = shareLinks(entry!, settings).map(({ url }) => Object.fromEntries(new URL(url).searchParams));
  expect(reddit).toEqual({ title: "A & {url} $& #b", url: "https://example.com/a-1/" });
  expect(email).toEqual({ subject: reddit!.title, body: reddit!.url });
  expect(editUrlOf(entry!, settings, () => {})).toBe("https://example.org/edit/main/content/posts/a%20%231.md");
});
