import { expect, test } from "vitest";
import { pairEmphasis } from "../../../gatsby-theme-md-blog/node/dialects/jekyll/kramdown-emphasis.js";
import { oldPost } from "./old-site.js";

const htmlOf = async (dialect: unknown, body: string) => (await oldPost(dialect, body)).html;

test.each([
  ["*a* **b** _c_ __d__", "<em>a</em> <strong>b</strong> <em>c</em> <strong>d</strong>"],
  ["***a***", "<strong><em>a</em></strong>"],
  ["*a **b** c*", "<em>a <strong>b</strong> c</em>"],
  ["__a b_", "<em>_a b</em>"],
  ["**a **b** c**", "<strong>a **b</strong> c**"],
  ["**a****b", "<strong>a</strong>**b"],
  ["a_b_ c-_d_ _e_f 2 * 3 * 4 \\*g*", "a_b_ c-_d_ _e_f 2 * 3 * 4 *g*"],
  ["*a ~~b~~ `*`*", "<em>a <del>b</del> <code>*</code></em>"],
])("kramdown pairs the marks of %j", async (body, html) => {
  expect(await htmlOf("jekyll", body)).toBe(`<p>${html}</p>`);
});

test("kramdown's search for a closing mark is not repeated", () => {
  const opener = (sign: string) => ({ sign, before: " ", after: "a", touchesNext: false });
  const marks = Array.from({ length: 30_000 }, (_, at) => opener(at % 2 ? "*" : "_"));
  expect(pairEmphasis(marks)).toEqual([]);
});

test.each([
  ["it's the '90s, 'tea' and the Smiths' cat", "it’s the ’90s, ’tea’ and the Smiths’ cat"],
  ["the Smiths'\ncat", "the Smiths'\ncat"],
  ["an empty '' one", "an empty ’’ one"],
  ["empty: ''", "empty: ''"],
  ['书"**茶**"好', '书"<strong>茶</strong>“好'],
  ['"好？""对！"', "“好？““对！”"],
])("goldmark curls the quotes of %j", async (body, html) => {
  expect(await htmlOf("hugo", body)).toBe(`<p>${html}</p>`);
});

test("Hugo links www with https, and makes an id of the first piece of a link", async () => {
  expect(await htmlOf("hugo", "www.a.test")).toContain('href="https://www.a.test"');
  expect(await htmlOf("hugo", "## On [Ada's *tea*](https://a.test) pot")).toContain('id="on-ada-pot"');
  expect(await htmlOf("hugo", "## [Tea – Ada](https://a.test)")).toContain('id="tea--ada"');
});

test("marked keeps a quote in the item above, and breaks again after a <br>", async () => {
  expect(await htmlOf("hexo", "1. a\n> b\n\n> c")).toMatch(/<p>b<\/p><\/blockquote><\/li><\/ol><blockquote>/);
  expect(await htmlOf("hexo", "a<br>\nb")).toBe("<p>a<br><br>b</p>");
});

test("markdown-it has its own typographer and ids", async () => {
  const dialect = { name: "hexo", config: { markdown: { anchors: { collisionSuffix: "v" } } } };
  expect(await htmlOf(dialect, "(c) 1--2 --all +-3 so.. what?....")).toBe("<p>© 1–2 --all ±3 so… what?..</p>");
  expect(await htmlOf(dialect, "## A\n\n## A")).toContain('id="A-v2"');
});

test("Hexo links ftp, runs raw in a span of code, and leaves tags out of an id", async () => {
  const links = (await htmlOf("hexo", "见：ftp://a.test. [b](ftp://b.test) <ftp://c.test> `ftp://d.test`")).match(
    /href="[^"]*/g,
  );
  expect(links).toEqual(['href="ftp://a.test', 'href="ftp://b.test', 'href="ftp://c.test']);
  expect(await htmlOf("hexo", "`{% raw %}{{ a }}{% endraw %}`")).toBe("<p><code>{{ a }}</code></p>");
  expect(await htmlOf("hexo", "## `List<T>` type")).toContain('id="List-type"');
});

test("kramdown leaves a fence's indent in its code", async () => {
  const { entries } = await oldPost("jekyll", "1. a\n\n    ```\n    b\n    ```");
  expect(entries[0]?.body).toContain("\n   ```\n    b\n");
});
