// What the build marks so that the styles can fit a block to the page. tests/sites/layout.test.ts has the result.
import { expect, test } from "vitest";
import { renderMarkdown } from "../../support/markdown.js";

const directions = async (body: string, locale = "en") =>
  [...(await renderMarkdown(body, { options: { locale } })).html.matchAll(/<(\w+)[^>]* dir="(\w+)"/g)].map(
    ([, tag, dir]) => `${tag} ${dir}`,
  );

test.each([
  ["React היא ספרייה טובה", "en", ["p rtl"]],
  ["שלום means peace", "en", []],
  ["- مرحبا بالعالم\n- أهلا `one two three four`", "en", ["ul rtl"]],
  ["- one two\n- שלום\n- three", "en", ["li rtl"]],
  ['<div dir="ltr">\n\nשלום עולם\n\n</div>', "en", ["div ltr"]],
  ["שלום\n\n> To be or not to be", "he", ["blockquote ltr"]],
  ["## Gatsby\n\nראו the big red book", "he", []],
])("the directions of %j in %s", async (body, locale, expected) => {
  expect(await directions(body, locale)).toEqual(expected);
});

test.each([
  ["$a + b + c + d + e + f + g + h + i$", false],
  ["$\\frac{a + b + c + d + e + f + g + h + i + j + k + l}{2}$", true],
])("whether %s has a piece too long for a line", async (body, isLong) => {
  expect((await renderMarkdown(body)).html.includes("md-blog-long-formula")).toBe(isLong);
});

test.each([
  ["![](https://a.test/a.png) [![](https://a.test/b.png)](https://a.test)", true],
  ["![](https://a.test/a.png) or ![](https://a.test/b.png)", false],
])("whether %s is a row of pictures", async (body, isRow) => {
  expect((await renderMarkdown(body)).html.includes("md-blog-image-row")).toBe(isRow);
});
