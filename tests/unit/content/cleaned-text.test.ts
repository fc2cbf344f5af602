import { createRequire } from "node:module";
import fc from "fast-check";
import { expect, test } from "vitest";
import { cleanedFrontMatters } from "../../../gatsby-theme-md-blog/node/content/cleaned-text.js";
import type { Entry } from "../../../gatsby-theme-md-blog/node/content/entry.js";
import { post, read, readOne } from "./support.js";

// The transformer's own parser, and Gatsby's own inference.
const require = createRequire(import.meta.url);
const matter = createRequire(require.resolve("gatsby-transformer-remark"))("gray-matter");
const { addNodes, initialMetadata } = require("gatsby/dist/schema/infer/inference-metadata");
const { getExampleObject } = require("gatsby/dist/schema/infer/build-example-data");

const parsed = (entries: Entry[]) =>
  [...cleanedFrontMatters(entries).values()].map((frontMatter, at) => matter(frontMatter + entries[at].body, {}));

function conflictsIn(frontMatters: object[]) {
  const conflicts: string[] = [];
  const metadata = addNodes(
    initialMetadata(),
    frontMatters.map((frontmatter, id) => ({ id: String(id), frontmatter })),
  );
  getExampleObject({
    ...metadata,
    typeName: "Post",
    typeConflictReporter: { addConflict: (path: string) => conflicts.push(path) },
  });
  return conflicts;
}

async function shaped(...frontMatters: string[]) {
  const { entries } = await read(Object.fromEntries(frontMatters.map((text, index) => [`${index}.md`, post(text)])));
  return parsed(entries).map(({ data }) => ({ ...data, title: undefined }));
}

test("the transformer gets the user's keys, a title, ISO dates and the body", async () => {
  const text =
    '+++\npubDate = "Sep 21, 2019"\nlastmod = 2020-01-01 10:00:00\nword = "no"\ntime = "12:30"\nbig = 1e21\n+++\n# Hi\n---\nText.';
  const [{ data, content }] = parsed((await readOne(text)).entries);
  const date = "2019-09-21T00:00:00.000Z";
  expect(data).toEqual({
    title: "Hi",
    date,
    pubDate: date,
    lastmod: "2020-01-01T10:00:00.000Z",
    word: "no",
    time: "12:30",
    big: 1e21,
  });
  expect(content).toBe("---\nText.");
});

test("a date with no zone keeps its day when Gatsby formats it in UTC", async () => {
  const { entries } = await read(
    { "a.md": post("date: 2019-09-21 01:00"), "2019-09-20-b.md": "Text." },
    { timeZone: "Asia/Tokyo" },
  );
  expect(parsed(entries).map(({ data }) => data.date)).toEqual([
    "2019-09-21T01:00:00.000Z",
    "2019-09-20T00:00:00.000Z",
  ]);
});

test("a key of several types is brought to one", async () => {
  const written = ["a: x\nb: 1\nc: { d: [1, x] }\ne: 1", "a: [y, 2]\nb: x\nc: { d: true }\ne: ''"];
  expect(await shaped(...written)).toEqual([
    { a: ["x"], b: "1", c: { d: ["1", "x"] }, e: 1 },
    { a: ["y", "2"], b: "x", c: { d: ["true"] } },
  ]);
  expect(conflictsIn(written.map((text) => matter(post(text), {}).data))).not.toEqual([]);
});

test("between objects and text, the rarer is left out", async () => {
  expect(await shaped("a: x\nb: x", "a: { c: 1 }\nb: y", "a: { c: 2 }\nb: { c: 1 }")).toEqual([
    { b: "x" },
    { a: { c: 1 }, b: "y" },
    { a: { c: 2 } },
  ]);
});

test("keys that Gatsby would confuse or follow are left out", async () => {
  expect(await shaped('a-b: 1\nc-d: 1\nx___NODE: 1\n"": 1', "a_b: 2\nn: { 标题: 1, 作者: 2 }")).toEqual([
    { "c-d": 1 },
    { a_b: 2, n: { 作者: 2 } },
  ]);
});

test("any front matters read back, with no conflict in Gatsby's inference", async () => {
  const { entry } = await readOne("Text.");
  const key = fc.constantFrom("a", "b", "a-b", "a_b", "date", "__proto__", "constructor");
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(null, "", true, 1, 1.5, 1e-7, 2 ** 40, "2020-01-01"),
      fc.string({ unit: "binary" }),
      fc.array(tie("value"), { maxLength: 3 }),
      fc.dictionary(key, tie("value")),
    ),
  }));
  fc.assert(
    fc.property(fc.array(fc.dictionary(key, value), { maxLength: 5 }), (frontMatters) => {
      const entries = frontMatters.map(
        (frontmatter, index) => ({ ...entry, file: String(index), frontmatter }) as Entry,
      );
      const results = parsed(entries);
      expect(results.map(({ content }) => content)).toEqual(entries.map(() => "Text."));
      expect(conflictsIn(results.map(({ data }) => data))).toEqual([]);
    }),
    { seed: 1, numRuns: 500 },
  );
});
