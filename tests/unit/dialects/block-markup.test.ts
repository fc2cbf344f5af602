import { expect, test } from "vitest";
import { checkBlog } from "../../../gatsby-theme-md-blog/node/pipeline/check-blog.js";
import { htmlOf, oldPost } from "./old-site.js";

test("marked keeps a quote in the item above, and breaks again after a <br>", async () => {
  expect(await htmlOf("hexo", "1. a\n> b\n\n> c")).toMatch(/<p>b<\/p><\/blockquote><\/li><\/ol><blockquote>/);
  expect(await htmlOf("hexo", "a<br>\nb")).toBe("<p>a<br><br>b</p>");
});

test("kramdown leaves a fence's indent in its code", async () => {
  const { entries } = await oldPost("jekyll", "1. a\n\n    ```\n    b\n    ```");
  expect(entries[0]?.body).toContain("\n   ```\n    b\n");
});

test("marked breaks a heading's lines, but not at the end of a link's words", async () => {
  expect(await htmlOf("hexo", "Tea\ncake\n---")).toMatch(/id="Teacake".*Tea<br>cake/);
  expect(await htmlOf("hexo", "[tea\n](https://a.test)")).not.toContain("<br>");
  expect(await htmlOf("hexo", "a\n[ tea](https://a.test)")).toContain("> tea</a>");
});

test("a number that wraps starts a list in Jekyll, with a hint", async () => {
  const kinds = async (body: string) => (await oldPost("jekyll", body)).problems.map(({ kind, line }) => [kind, line]);
  expect(await kinds("Back in\n2008. It was")).toEqual([["number-starts-list", 5]]);
  expect(await kinds("Then:\n2. a\n3. b")).toEqual([]);
});

test.each([
  ["jekyll", "Open File | Edit\n\n> [!NOTE]\n> [a](2020-01-02-a.md) `{{ tea }}`"],
  ["hugo", "20~25 and 30~35, **提示：**茶 [a](2020-01-02-a.md)"],
  ["hexo", "茶~~(a)~~茶 https://a.test/b。好"],
])("check has nothing to say of a sound post from %s, whatever its old page showed", async (dialect, body) => {
  const { settings } = await oldPost(dialect, body);
  const { problems } = await checkBlog(settings, { now: new Date("2030-01-01"), concerns: () => true });
  expect(problems).toEqual([]);
});
