import { expect, test } from "vitest";
import { post, read } from "./support.js";

const AUTHORS = "guest:\n  name: Guest Writer\n  bio: { en: Writes., fr: Écrit. }\nhost: The Host\n";
const config = { siteMetadata: { author: "The Host" } };

const readWith = (authors: string, frontMatter = "title: A") =>
  read({ "../authors.yml": authors, "2020-01-02-a.md": post(frontMatter) }, { authorsPath: "authors.yml", config });

test.each([
  ["author: guest", ["Guest Writer"], ["guest"]],
  ["authors: [GUEST WRITER, guest, Someone Else]", ["Guest Writer", "Someone Else"], ["guest"]],
  ["author: host, guest", ["The Host", "Guest Writer"], ["host", "guest"]],
  ["author: Writer, Jr.", ["Writer, Jr."], []],
  ["title: Unsigned", ["The Host"], ["host"]],
  ["author: constructor", ["constructor"], []],
])("%s", async (frontMatter, names, keys) => {
  const { entry, report } = await readWith(AUTHORS, frontMatter);
  expect([entry.authors, entry.authorKeys, report]).toEqual([names, keys, []]);
});

test("a name that is close to an author's stays, with a hint", async () => {
  const { entry, problems } = await readWith(AUTHORS, "title: A\nauthor: Guest Writter");
  expect(entry.authors).toEqual(["Guest Writter"]);
  expect(problems).toMatchObject([{ severity: "hint", line: 3, fix: "Did you mean Guest Writer?" }]);
});

test.each([
  ['{\n\t"guest": { "name": "Guest Writer" }\n}', "JSON"],
  ["- id: guest\n  name: Guest Writer\n  twitter: guest", "a list, with keys of the site's own"],
])("reads %j: %s", async (text) => {
  const { authors, report } = await readWith(text);
  expect([authors, report]).toMatchObject([[{ key: "guest", name: "Guest Writer" }], []]);
});

test.each([
  ["a:\n  name: A\n  bio: one: two", 3, /cannot be read/],
  ["just words", 1, /expected keys and authors/],
  ["a:\n  name: A\nb: [1]", 3, /"b" does not describe an author/],
  ["a:\n  bio: Text", 1, /name of a is missing/],
  ["a:\n  name: A\n  avtar: a.png", 3, /unknown avtar/],
  ["a:\n  name: A\n  url: javascript:alert(1)", 3, /url of a is not a URL/],
  ["a:\n  name: A\n  social: { GitHub: someone }", 3, /not a full URL/],
  ["a:\n  name: A\n  bio: { french: Texte }", 3, /bio of a is not text/],
  ["a b: A\na-b: B", 2, /would have the page of a b/],
])("%j is reported with its line and a fix", async (text, line, message) => {
  const { problems } = await readWith(text);
  expect(problems).toMatchObject([{ line, message: expect.stringMatching(message), fix: expect.any(String) }]);
});

test("a missing file is reported only if the site named it", async () => {
  expect((await read({})).problems).toEqual([]);
  expect((await read({}, { authorsPath: "people.yml" })).problems).toMatchObject([{ kind: "missing-authors-file" }]);
});
