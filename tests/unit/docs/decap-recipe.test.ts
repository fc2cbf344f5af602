import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { listFiles, repository } from "../../support/folders.js";

const doc = fs.readFileSync(path.join(repository, "docs/guides/cms.md"), "utf8");
const [posts] = parse(/^```yaml$([^]*?)^```$/m.exec(doc)[1]).collections;
const namesOf = (matches) => posts.fields.filter(matches).map(({ name }) => name);

const folder = path.join(repository, posts.folder);
const demoPosts = listFiles(folder).filter((name) => name.endsWith(".md") && name !== "_index.md");
const frontMatters = demoPosts.map((name) =>
  parse(fs.readFileSync(path.join(folder, name), "utf8").split(/^---$/m)[1]),
);

test("the body is edited only as source, since the rich text mode rewrites it", () => {
  expect(posts.fields.find(({ name }) => name === "body")).toMatchObject({ widget: "markdown", modes: ["raw"] });
});

test("a save adds no value to an old post, and asks only for a title and a body", () => {
  expect(namesOf((field) => "default" in field)).toEqual([]);
  expect(namesOf((field) => field.required !== false)).toEqual(["title", "body"]);
});

test("flat files and posts in folders are both listed", () => {
  expect(posts.path).toBeUndefined();
  expect(posts.nested.subfolders).toBe(false);
  expect(posts.nested.depth).toBeGreaterThanOrEqual(Math.max(...demoPosts.map((name) => name.split("/").length)));
});

test("no image field is an object in a post of the demo, which Decap could not open", () => {
  const isObjectSomewhere = (name) => frontMatters.some((keys) => typeof keys[name] === "object");
  expect(isObjectSomewhere("cover")).toBe(true);
  expect(namesOf(({ name, widget }) => widget === "image" && isObjectSomewhere(name))).toEqual([]);
});
