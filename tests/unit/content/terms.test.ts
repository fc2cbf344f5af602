import { expect, test } from "vitest";
import { DATED, post, read, readOne } from "./support.js";

test.each([
  ["[a, b]", ["a", "b"]],
  ["machine learning", ["machine learning"]],
  ["a, b ,c,", ["a", "b", "c"]],
  ["前端，后端", ["前端", "后端"]],
  ['["a, b"]', ["a, b"]],
  ["2019", ["2019"]],
  ["[3.10, 007, true, no]", ["3.10", "007", "true", "no"]],
  ["[[a, [b]], null, '', c]", ["a", "b", "c"]],
  ["[{ name: a }, R&amp;D]", ["a", "R&D"]],
  ["[a, A, a]", ["a"]],
  ["null", []],
])("tags: %s", async (written, tags) => {
  expect(await readOne(post(`tags: ${written}`))).toMatchObject({ entry: { tags }, report: [] });
});

test("a tag that YAML takes for an object is not lost in silence", async () => {
  expect((await readOne(post("tags:\n  - Part 2: more"))).report).toEqual([`warning invalid-field ${DATED}:2`]);
});

test("spellings of one name are one term, under the commoner", async () => {
  const { entries, terms } = await read({
    "2020-01-01-a.md": post("tags: [react, Cafe\u0301]"),
    "2020-01-02-b.md": post("tags: [React, café]"),
    "2020-01-03-c.md": post("tags: React\ncategory: react"),
  });
  expect(terms.map(({ name, path, posts }) => [name, path, posts.map(({ slug }) => slug).join("")])).toEqual([
    ["Café", "/tags/café/", "ba"],
    ["react", "/categories/react/", "c"],
    ["React", "/tags/react/", "cba"],
  ]);
  expect(entries[2]!.tags).toEqual(["React", "Café"]);
});

test("each name has a URL of its own", async () => {
  const slugs = {
    "C!": "c-2",
    C: "c",
    "C#": "c-sharp",
    "C++": "c-plus-plus",
    ".NET": "dot-net",
    NET: "net",
    "Node.js": "node-js",
    "CI/CD": "ci-cd",
    日本語: "日本語",
    "🚀": "u1f680",
    "..": "u2e-u2e",
    AUX: "aux_",
  };
  const { terms } = await readOne(post(`tags: ${JSON.stringify(Object.keys(slugs))}`), { basePath: "/blog" });
  expect(Object.fromEntries(terms.map(({ name, path }) => [name, path.slice("/blog/tags/".length, -1)]))).toEqual(
    slugs,
  );
});

test("a series runs from its oldest post, and pages have no terms", async () => {
  const { terms } = await read({
    "2020-01-02-b.md": post("series: Rust"),
    "2020-01-01-a.md": post("series: Rust"),
    "../pages/c.md": post("tags: x"),
  });
  expect(terms).toMatchObject([{ kind: "series", path: "/series/rust/", posts: [{ slug: "a" }, { slug: "b" }] }]);
});
