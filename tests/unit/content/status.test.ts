import { expect, test } from "vitest";
import { DATED, post, read, readOne } from "./support.js";

test.each([
  ...["draft: true", 'draft: "true"', "draft: yes", "Draft: TRUE", "draft: 1", "draft: false\nDRAFT: true"].map(
    (text) => [text, "draft"],
  ),
  ...[
    "published: false",
    'published: "no"',
    "status: draft",
    "status: Private",
    "headless: true",
    "publish: false",
    "private: true",
    "isDraft: true",
    "params: { draft: true }",
    "visibility: private",
    "build: { render: never }",
    "build: { render: link }",
    "_build: { render: link, list: never }",
    "render: false",
    "hidden: true\ndraft: true",
  ].map((text) => [text, "draft"]),
  ["expiryDate: 2024-06-15T11:59:00Z", "expired"],
  ["unpublishdate: 2021-01-01", "expired"],
  ["date: 2020-01-01\npubdate: 2030-01-01", "scheduled"],
  ["date: 2020-01-01\npublishDate: 2020-01-01\npublished: 2030-01-01", "scheduled"],
  ["date: 2024-06-15T12:01:00Z", "scheduled"],
  ["date: 2030-01-01\nunlisted: true", "scheduled"],
])("%j is %s, and has a page under develop alone", async (frontMatter, status) => {
  const withheld = [{ status, path: "/a/" }];
  expect(await readOne(post(`${frontMatter}\ntags: secret`))).toMatchObject({
    entries: [],
    withheld,
    terms: [],
    report: [],
  });
  expect(await readOne(post(frontMatter), { showUnpublished: true })).toMatchObject({
    entries: withheld,
    withheld: [],
  });
});

test.each([
  "draft: false",
  'draft: "false"',
  "draft: no",
  "draft:",
  "published: true",
  "status: publish",
  "hidden: false",
  "password: ''",
  "expiryDate: 2030-01-01",
  "date: 2024-06-15T12:00:00Z",
])("%j is public", async (frontMatter) => {
  expect(await readOne(post(frontMatter))).toMatchObject({ entry: { status: "public" }, report: [] });
});

test.each(["hidden: true", "unlisted: yes", "build: { list: never }", "_build: { list: false }"])(
  "%j has a page and no terms",
  async (frontMatter) => {
    expect(await readOne(post(`${frontMatter}\ntags: a`))).toMatchObject({ entry: { status: "unlisted" }, terms: [] });
  },
);

test("a day begins in timeZone", async () => {
  const statusIn = async (timeZone: string) =>
    (await readOne(post("date: 2024-06-16"), { timeZone, showUnpublished: true })).entry.status;
  expect([await statusIn("UTC"), await statusIn("Pacific/Kiritimati")]).toEqual(["scheduled", "public"]);
});

test("a later publishDate holds a post back until it is due", async () => {
  const { withheld } = await readOne(post("date: 2020-01-01\npublishDate: 2030-05-06"));
  expect(withheld).toMatchObject([{ status: "scheduled", date: { day: "2020-01-01" }, due: { day: "2030-05-06" } }]);
});

test.each(["draft: ture", "password: secret"])("%j is held back, and the build says so", async (frontMatter) => {
  expect(await readOne(post(frontMatter))).toMatchObject({ entries: [], report: [`warning held-back ${DATED}:2`] });
});

test.each(["draft: true", "date: 2030-01-01", "expiryDate: 2021-01-01"])(
  "an index.md with %j holds back its folder",
  async (frontMatter) => {
    const { paths, report } = await read({
      "2020-01-01-trip/index.md": post(frontMatter),
      "2020-01-01-trip/index.fr.md": post("slug: voyage"),
      "2020-01-01-trip/notes.md": "Text.",
      "2020-01-01-trip/day/index.mkd": "Text.",
      "2020-01-01-trip/own.md": post("draft: false"),
      "2020-01-01-trip-two.md": "Text.",
    });
    expect(Object.keys(paths).sort()).toEqual([
      "2020-01-01-trip-two.md",
      "2020-01-01-trip/index.fr.md",
      "2020-01-01-trip/own.md",
    ]);
    expect(report.sort()).toEqual([
      "warning held-back 2020-01-01-trip/day/index.mkd",
      "warning held-back 2020-01-01-trip/notes.md",
    ]);
  },
);

test("a draft translation, or a draft index.md at the top, holds back nothing", async () => {
  const { withheld } = await read({
    "index.md": post("draft: true"),
    "trip/index.md": "Text.",
    "trip/index.fr.md": post("draft: true"),
    "trip/notes.md": "Text.",
  });
  expect(withheld).toHaveLength(2);
});

test("nothing in _drafts is public or fails a build", async () => {
  const { entries, withheld, report } = await read({
    "_drafts/x/a.md": post("draft: false"),
    "_drafts/b.md": post("title: ["),
  });
  expect([entries.length, withheld.length, report]).toEqual([0, 1, ["warning invalid-front-matter _drafts/b.md:2"]]);
});

test("a draft's warnings show under develop alone", async () => {
  const draft = { "a.md": post("draft: true\ndate: tbd", "{% include x %}") };
  expect((await read(draft)).report).toEqual([]);
  expect((await read(draft, { showUnpublished: true })).report).toEqual([
    "warning invalid-date a.md:3",
    "warning unknown-template-tag a.md:5",
  ]);
});

test.each([false, true])("a draft takes no URL, alias or spelling (shown: %s)", async (showUnpublished) => {
  const draft = (more: string) => post(`draft: true\ndate: 2001-01-01\ntags: [REACT, a-b]\n${more}`);
  const { entries, terms, problems } = await read(
    {
      "a.md": post("date: 2020-01-01\ntags: [React, a b]\naliases: /old/"),
      "b.md": draft("slug: a\naliases: /old/"),
      "old.md": draft(""),
    },
    { showUnpublished },
  );
  expect(entries[0]).toMatchObject({ path: "/a/", aliases: ["/old/"], tags: ["React", "a b"] });
  expect(terms.find(({ name }) => name === "a b")!.path).toBe("/tags/a-b/");
  expect(new Set(entries.map(({ path }) => path)).size).toBe(entries.length);
  expect(problems.filter(({ severity }) => severity === "error")).toEqual([]);
});
