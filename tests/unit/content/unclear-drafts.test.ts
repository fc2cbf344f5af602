import { expect, test } from "vitest";
import { readContent } from "../../../gatsby-theme-md-blog/node/content/read-content.js";
import { tempSite } from "../../support/folders.js";

test.each([
  ["_2020-01-01-a.md", "Text.", "draft", ["held-back"]],
  ["_2020-01-01-a.md", "---\ndate: 2020-01-01\ndraft: false\n---\nText.", "public", []],
  ["2020-01-01-a.md", "<!-- note -->\n---\ntitle: A\ndraft: true\n---\nText.", "draft", []],
  ["2020-01-01-a.md", "<!-- note -->\n---\ntitle: A\n---\nText.", "public", ["misplaced-front-matter"]],
  ["2020-01-01-a.md", "Write this:\n\n```\n---\ndraft: true\n---\n```", "public", []],
  ["2020-01-01-a.md", "One.\n\n---\n\nNote: [two\n\n---\n\nThree.", "public", []],
])("%s with %j is %s", async (name, text, status, kinds) => {
  const settings = tempSite({ [`content/posts/${name}`]: text });
  const { entries, withheld, problems } = await readContent(settings, { now: new Date(), showUnpublished: false });
  expect([...entries, ...withheld]).toMatchObject([{ status }]);
  expect(problems.map(({ kind }) => kind)).toEqual(kinds);
});
