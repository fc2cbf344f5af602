import { expect, test } from "vitest";
import { readContent } from "../../../gatsby-theme-md-blog/node/content/read-content.js";
import { tempSite } from "../../support/folders.js";

test.each([
  ["+++\ndraft = true\n+++", ["below"]],
  ["---\ncascade:\n  draft: true\n---", ["below"]],
  ["---\ncascade:\n  - draft: true\n---", ["below"]],
  ["---\ncascade:\n  - draft: true\n    target: { path: /other/** }\n---", []],
  ["---\ntitle: Notes\n---", []],
  ["---\ntitle: [\n---", []],
])("an _index.md of %j holds back %j", async (index, withheld) => {
  const settings = tempSite({
    "content/posts/notes/_index.md": index,
    "content/posts/notes/deep/2020-01-01-below.md": "Text.",
    "content/posts/notes/2020-01-01-own.md": "---\ndraft: false\n---\nText.",
    "content/posts/2020-01-01-outside.md": "Text.",
  });
  const content = await readContent(settings, { now: new Date(), showUnpublished: false });
  expect(content.withheld.map(({ slug }) => slug)).toEqual(withheld);
  expect(content.entries).toHaveLength(3 - withheld.length);
});
