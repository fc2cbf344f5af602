import { expect, test } from "vitest";
import { navigationOf } from "../../../gatsby-theme-md-blog/node/blog/navigation.js";
import { post } from "../content/support.js";
import { dated, listsOf, open, reportOf } from "./site.js";

const tagged = { "posts/a.md": dated("a", 1, "tags: [C++, Green tea]\ncategories: Kit\nseries: Trip") };

/** The text of each list's introduction, by the path of the list. */
const introsOf = ({ plan }) =>
  Object.fromEntries(plan.pages.flatMap(({ path, list }) => (list?.intro ? [[path, list.intro.body]] : [])));

test("the home page, a section and each kind of term have one, in each language, with no page of its own", async () => {
  const blog = await open(
    {
      ...tagged,
      "posts/_index.md": "home",
      "posts/_index.fr.md": "accueil",
      "notes/_index.md": "notes",
      "notes/fr/_index.md": "brèves",
      "pages/tags/C++/_index.md": "by name",
      "pages/tags/green-tea/_index.md": "by slug",
      "pages/categories/kit/_index.md": "kit",
      "pages/series/trip/_index.mdx": "trip",
    },
    { intros: true, sections: { notes: {} }, languages: ["fr"], markdown: { mdx: true } },
  );
  expect(introsOf(blog)).toEqual({
    "/": "home",
    "/fr/": "accueil",
    "/notes/": "notes",
    "/fr/notes/": "brèves",
    "/tags/c-plus-plus/": "by name",
    "/tags/green-tea/": "by slug",
    "/categories/kit/": "kit",
    "/series/trip/": "trip",
  });
  expect(blog.plan.pages.filter(({ entry }) => entry).map(({ path }) => path)).toEqual(["/a/"]);
  expect(navigationOf(blog, blog.plan.editions[0]).map(({ label }) => label)).toEqual(["Notes", "Archive", "Tags"]);
  expect(reportOf(blog)).toEqual([]);
  expect(blog.resolve("../notes/_index.md", blog.content.entries[0]!, "link")).toMatchObject({ path: "/notes/" });
});

test.each([
  [{}, {}, ["Short", "Court", "Short"]],
  [{ title: "Set" }, {}, ["Set", "Court", "Set"]],
  [{ title: "Set" }, { notes: { title: "Choisi" } }, ["Set", "Choisi", "Set"]],
])("with %j and in French %j, a section's titles are %j", async (notes, sections, expected) => {
  const files = { "notes/_index.md": post("title: Short\ndescription: Bits", ""), "notes/_index.fr.md": "# Court" };
  const { plan } = await open(files, { sections: { notes }, languages: { fr: { sections }, de: {} } });
  expect(plan.editions.map(({ collections }) => collections[1])).toMatchObject(
    expected.map((title) => ({ title, description: "Bits" })),
  );
});

test.each([
  [false, "posts/_index.md", "Hello", ["hint unused-introduction posts/_index.md"]],
  [false, "posts/_index.md", post("title: Hello", ""), []],
  [true, "posts/_index.md", "", []],
  [true, "posts/_index.md", post("draft: false\ndate: 2999-01-01"), []],
  [true, "posts/2020/_index.md", "Hello", ["hint unused-introduction posts/2020/_index.md"]],
  [true, "pages/tags/gone/_index.md", "Hello", ["warning unused-introduction pages/tags/gone/_index.md"]],
])("with intros: %s, %s holding %j is not shown, and gets %j", async (intros, name, text, report) => {
  const blog = await open({ ...tagged, [name]: text }, { intros });
  expect([blog.content.entries.length, introsOf(blog), reportOf(blog)]).toEqual([1, {}, report]);
});

test("pages/index.md is the home page, and the list begins at /page/1/", async () => {
  const files = { ...tagged, "posts/b.md": dated("b", 2), "pages/index.md": "# Welcome" };
  const blog = await open(files, { postsPerPage: 1 });
  expect(blog.plan.pages.find(({ path }) => path === "/")).toMatchObject({ entry: { title: "Welcome" } });
  expect(blog.plan.redirects).toMatchObject([{ path: "/index/", to: "/" }]);
  expect(listsOf(blog)).toMatchObject({ "/page/1/": "b", "/page/2/": "a" });
  expect(blog.plan.pages.find(({ path }) => path === "/page/2/")!.list!.previousPath).toBe("/page/1/");
  expect(navigationOf(blog, blog.plan.editions[0]).map(({ url }) => url)).toEqual(["/page/1/", "/archive/", "/tags/"]);
  expect(reportOf(blog)).toEqual(["hint home-page pages/index.md"]);
});

test.each([
  [post("draft: true"), {}, "/"],
  ["# Welcome", { basePath: "/blog" }, "/blog/"],
])("pages/index.md holding %j, with %j, leaves the list at %s", async (text, options, home) => {
  expect(listsOf(await open({ ...tagged, "pages/index.md": text }, options))[home]).toBe("a");
});
