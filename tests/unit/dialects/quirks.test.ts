import { expect, test } from "vitest";
import { checkBlog } from "../../../gatsby-theme-md-blog/node/pipeline/check-blog.js";
import { oldPost } from "./old-site.js";

/** The body starts on line 4. */
async function hintsIn(dialect: unknown, body: string) {
  const { settings } = await oldPost(dialect, body);
  const { problems } = await checkBlog(settings, { now: new Date("2030-01-01"), concerns: () => true });
  return problems.filter(({ kind }) => kind === "old-site-differs");
}

test.each([
  ["jekyll", "Back in\n2008. It was", 5, "began a list at this number: 2008. It was"],
  ["jekyll", "- Open File | Edit", 4, "made a table"],
  ["jekyll", "a ` b` c\n\n` d`", 4, "` b` (and 1 more in this post)"],
  ["jekyll", "a\n\n### Tea {.clear}", 6, "{.clear}"],
  ["jekyll", "###", 4, "empty heading"],
  ["jekyll", "1) a", 4, "began no list"],
  ["jekyll", "what the **** is", 4, "****"],
  ["jekyll", "a \\^ b", 4, "backslash"],
  ["jekyll", "&\\#97;t", 4, "character"],
  ["hugo", "茶\n**提示：**茶", 5, "**提示：**"],
  ["hugo", "20~25 and 30~35", 4, "~25 and 30~"],
  ["hexo", "叫**「茶」**。", 4, "did not pair"],
  ["hexo", "见 https://a.test/b。好", 4, "https://a.test/b"],
])("%s showed %j in another way", async (dialect, body, line, words) => {
  expect(await hintsIn(dialect, body)).toMatchObject([
    { severity: "hint", line, message: expect.stringContaining(words) },
  ]);
  expect(await hintsIn(undefined, body)).toEqual([]);
});

test.each([
  [
    "jekyll",
    "a `|` b\n\na \\| b\n\na | b\nc\n\na | b\n-|-\nc | d\n\n`b ` a` c`\n\n## A {#a}\n\n## B\n{: .b}\n\n1. a\n2. b",
  ],
  ["jekyll", "**提示：**茶\n\n```\na | b ****\n```"],
  ["hugo", "**提示**：茶，**「茶」**。 ***茶***好 ~5 or ~6 ~~a~~ `1~2~3`\n\nin\n2008. It"],
  ["hexo", "[a](https://a.test)。 <https://a.test>。"],
])("%s showed %j as the theme does", async (dialect, body) => {
  expect(await hintsIn(dialect, body)).toEqual([]);
});

test("Hugo links a bare address only after a space or an opening sign", async () => {
  const body =
    "见：https://a.test/a--b （a@b.test） (https://c.test) 见[https://d.test](https://d.test) 见<https://e.test>";
  const links = async (dialect) => (await oldPost(dialect, body)).html.match(/(?<=href=")[^"]+/g);
  expect(await links("hugo")).toEqual(["https://c.test", "https://d.test", "https://e.test"]);
  expect((await oldPost("hugo", body)).html).toContain("见：https://a.test/a--b （a@b.test）");
  expect(await links(undefined)).toHaveLength(5);
});

test.each(["jekyll", "hugo", "hexo"])("%s has no notes in place", async (dialect) => {
  expect((await oldPost(dialect, "a^[1](https://a.test)")).html).toContain('a^<a href="https://a.test"');
});
