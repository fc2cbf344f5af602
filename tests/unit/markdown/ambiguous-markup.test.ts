import { describe, expect, it } from "vitest";
import { all, one } from "../../support/html.js";
import { markdownSite, picture } from "../../support/markdown.js";
import { renderFile } from "./render-file.js";

const site = await markdownSite({ files: { "content/posts/post/a.png": await picture(8, 8) } });
const texts = async (body: string, selector: string) =>
  all((await renderFile(site, body)).html, selector).map(({ text }) => String(text).trim());

it.each([
  "Bake 20~25 min, cool 5~10",
  "From ~5 cups (~$3)",
  'Use ~/a or "~/b", H~2~O',
  "好的~谢谢~",
  "Pot$$Proxy$$1 and Foo$$anonfun$$",
  "a$b then c$d",
  "US$5 or AU$ more",
  "Ratings: $, $$ and $$$",
  "Cheap ($), dear ($$), cheap ($) or $$, then $$",
])("%s stays as typed", async (body) => expect((await renderFile(site, body)).html).toBe(`<p>${body}</p>`));

it.each([
  ["a ~gone~ b, (~too~) and~~this~~one", "del", ["gone", "too", "this"]],
  ["これは~~「旧」~~です", "del", ["「旧」"]],
  ["**提醒：**出门前请关窗", "strong", ["提醒："]],
  ["駅は**「北口」**が近い", "strong", ["「北口」"]],
  ["**서울(Seoul)**은 *크다.*고", "strong, em", ["서울(Seoul)", "크다."]],
  ["$($ and $)$, x$$y$$ or x$a + b$", "annotation", ["(", ")", "y", "a + b"]],
  ["H$_2$O, $n$th, 设$x$为 and $$a$$", "annotation", ["_2", "n", "x", "a"]],
  ["见 https://example.org/ferry，请查看", "a", ["https://example.org/ferry"]],
  ["见https://example.org查看（www.example.org/a.）。", "a", ["https://example.org", "www.example.org/a"]],
  [
    "https://example.org/wiki/北京。https://example.org/aを見て",
    "a",
    ["https://example.org/wiki/北京", "https://example.org/a"],
  ],
  ["[注 https://example.org/a，见www.example.org吧", "a", ["https://example.org/a", "www.example.org"]],
  ["https://example.org/ferry에서", "a", ["https://example.org/ferry"]],
])("%s", async (body, selector, expected) => expect(await texts(body, selector)).toEqual(expected));

it("an address that GFM finds late has its line", async () => {
  const { collected } = await site.render('a\nb "www.example.org"');
  expect(collected.references).toMatchObject([{ value: "http://www.example.org", line: 6 }]);
});

describe("a table", () => {
  it("keeps the bars of a formula", async () => {
    const body = "| $|x|$ | b |\n| - | - |\n| $|a-b|$ | last |\n| $5 | $$P(a|b)$$ |";
    expect(await texts(body, "annotation")).toEqual(["|x|", "|a-b|", "P(a|b)"]);
    expect(await texts(body, "td:nth-child(2):not(:has(.katex))")).toEqual(["last"]);
  });

  it("keeps the bars between dollar signs of a row that fits", async () => {
    expect(await texts("|$a|b$|\n|-|-|\n|$c|d$|", "th, td")).toEqual(["$a", "b$", "$c", "d$"]);
  });
});

describe("raw HTML", () => {
  it.each(["iframe", "video", "div", "script", "textarea", "my-widget"])("<%s /> holds nothing", async (name) => {
    const { html } = await renderFile(site, `<${name} title="a" />\n\n## Back\n\n<script>1</script>`);
    expect(one(html, "h2").text).toBe("Back");
    expect(all(html, `${name} h2`)).toEqual([]);
  });

  it.each([
    ['<a href="/x/"/>text</a> after', "a", ["text"]],
    ["<div><div/>in</div>", "div", ["in", ""]],
    ["<script>a = '<b/>'</script>", "script", ["a = '<b/>'"]],
    ['<details markdown="1">\n<summary>S</summary>\n- rope\n</details>', "details > ul > li", ["rope"]],
    ['<details markdown="1"><summary>S</summary>\n- rope\n</details>', "details > ul > li", ["rope"]],
    ["<div markdown=block>\n    # A\n    *b*\n</div>", "div > h1, div > p > em", ["A", "b"]],
    ['> <div markdown="1">*a*</div>', "blockquote > div > p > em", ["a"]],
    ['<div markdown="span">*a*, b</div>', "div:has(> em)", ["a, b"]],
    ['<p markdown="1">\n*a*\n</p>', "p", ["a"]],
    ['<table>\n  <tr>\n    <td markdown="span">*a*</td>\n    <td>*b*</td>\n  </tr>\n</table>', "td", ["a", "*b*"]],
    ['a <span markdown="span">*b*</span> c', "p", ["a b c"]],
    [
      "<table><tr><td>\n<pre>a\n\n\n    *b*\n\n# c</pre>\n</td></tr></table>\n\n*d*",
      "td > pre, em",
      ["a\n\n\n    *b*\n\n# c", "d"],
    ],
    ["<table><tr><td>\n<pre>\na\n\n*b*\n\n    c\n</pre>\n</td></tr></table>", "td > pre", ["a\n\n*b*\n\n    c"]],
    ["<ul><li>\n<pre>\na\n\n_b_ = 1\n</pre>\n</li></ul>", "li > pre", ["a\n\n_b_ = 1"]],
    ["<div>\n<script>\na\n\n    b\n</script>\n</div>", "script", ["a\n    b"]],
  ])("%j", async (body, selector, expected) => expect(await texts(body, selector)).toEqual(expected));
});

it("the contents and the description have no TeX", async () => {
  const { headings, opening } = await site.render("## Choosing $x_{i}$\n\nTake $\\frac{a+b}{2}$ or $\\sqrt{n^{10}}$.");
  expect(headings).toMatchObject([{ text: "Choosing xᵢ" }]);
  expect(opening).toBe("Take (a+b)/2 or √(n¹⁰).");
});

describe("images", () => {
  it("one beside the post is found with a slash before it", async () => {
    expect(one((await site.render("![](/a.png)")).html, "img").src).toBe("/images/8/a.png");
  });

  it("on consecutive lines keep their captions", async () => {
    expect(await texts('![](a.png "One")\n[![](a.png "Two")](/x/)  \n![](a.png)', "figcaption")).toEqual([
      "One",
      "Two",
    ]);
  });

  it.each(["![](a.png)\n![](a.png)", '![](a.png "One") ![](a.png "Two")'])("%j stay a row", async (body) => {
    expect(all((await site.render(body)).html, "p img")).toHaveLength(2);
  });
});
