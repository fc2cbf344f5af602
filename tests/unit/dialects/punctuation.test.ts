import { expect, test } from "vitest";
import { htmlOf, markdownIt } from "./old-site.js";

test.each([
  ["He said 'tea'", "He said ‘tea’"],
  ["'Eat', 'no' or 'less'\nnow", "‘Eat’, ‘no’ or ‘less’\nnow"],
  ["it's the '90s, 'tea' and the Smiths' cat", "it’s the ’90s, ‘tea’ and the Smiths’ cat"],
  ["'tis rock 'n' roll", "’tis rock ’n’ roll"],
  ['书"**茶**"好', '书"<strong>茶</strong>"好'],
  ['"好？""对！"', "“好？”“对！”"],
  ['a 21" screen --wide << so >>...', 'a 21" screen –wide « so »…'],
])("the quotes of %j face the right way in a post from Hugo", async (body, html) => {
  expect(await htmlOf("hugo", body)).toBe(`<p>${html}</p>`);
});

test("markdown-it has its own typographer and ids", async () => {
  const dialect = { name: "hexo", config: { markdown: { anchors: { collisionSuffix: "v" } } } };
  expect(await htmlOf(dialect, "(c) 1--2 --all +-3 so.. what?....")).toBe("<p>© 1–2 --all ±3 so… what?..</p>");
  expect(await htmlOf(dialect, "## A\n\n## A")).toContain('id="A-v2"');
});

test("a quote curls in the words of a link, though they repeat its address", async () => {
  expect(await htmlOf("hugo", "[O'Hare](https://a.test/O'Hare)")).toContain(">O’Hare</a>");
  expect(await htmlOf("jekyll", "[https://a.test/b--c'd](https://a.test/b--c'd)")).toContain(">https://a.test/b--c’d<");
  expect(await htmlOf("jekyll", "<https://a.test/c'd>")).not.toContain("’");
});

test("markdown-it curls only the double quotes that pair", async () => {
  expect(await htmlOf(markdownIt, '"Tea: " and "cake"')).toMatch(/^<p>"Tea: " and [“”]cake[“”]<\/p>$/);
});
