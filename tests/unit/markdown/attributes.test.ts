import path from "node:path";
import { describe, expect, test } from "vitest";
import { repository } from "../../support/folders.js";
import { all, one } from "../../support/html.js";
import { markdownSite, picture, renderMarkdown } from "../../support/markdown.js";

const files = { "content/posts/post/a.png": await picture(60, 40) };
const site = await markdownSite({ files });
const html = async (body: string) => (await site.render(body)).html;
const htmlWith = async (markdown: object, body: string) =>
  (await renderMarkdown(body, { files, options: { markdown } })).html;

describe("braces", () => {
  test.each([
    ["## Title {.x}", "h2#title"],
    ["Title {.x}\n=====", "h1#title"],
    ["## Title\n{.x}", "h2"],
    ["## [a](/b/){.x}", "h2 > a"],
    ["## [a](/b/) {.x}", "h2"],
    ["a [b](/c/){.x} d", "a"],
    ["[b][r]{.x}\n\n[r]: /c/", "a"],
    ["[![](a.png){.x}](/c/)", "img"],
    ["a `b`{.x}", "code"],
    ["*a*{: .x}", "em"],
    ["a\nb\n{.x}", "p"],
    ["a [b](/c/)\n{.x}", "p"],
    ["- a\n- b\n{.x}", "ul"],
    ["- a\n- b\n  {.x}", "li:last-child"],
    ["- a\n  - b\n  {.x}", "ul ul"],
    ["- a\n  - b\n{.x}", "ul:has(ul)"],
    ["- [x] a\n{.x}", "ul.contains-task-list"],
    ["> a\n{.x}", "blockquote"],
    ["> a\n> {.x}", "blockquote > p"],
    ["> [!NOTE]\n> a\n{.x}", ".md-blog-callout"],
    ["| a | b |\n| - | - |\n| c | d |\n{.x}", "table"],
    ["```js\na\n```\n{.x}", "pre:has(code.language-js)"],
    ["---\n{.x}", "hr"],
  ])("%j puts the class on %s", async (body, selector) => {
    const result = await html(body);
    expect(one(result, ".x")).toEqual(one(result, `${selector}.x`));
    expect(result).not.toContain("{");
  });

  test("take classes, an id and quoted values, also in kramdown's runs", async () => {
    const link = one(await html(`[a](/b/){:.c.d #e title="F & 'g'"}{: data-h=i class='j k' download=""}`), "a");
    expect(link).toMatchObject({ className: ["c", "d", "j", "k"], id: "e", title: "F & 'g'", dataH: "i" });
  });

  test.each([
    ["[a](/b/){title=https://x.test/a}, then &amp; more", "https://x.test/a", "a, then & more"],
    ['`a`{title="b *c* `d` www.x.test"}{.e} f *g*', "b *c* `d` www.x.test", "a f g"],
    ['`a`{title="*b*"} &amp; `c`{lang="*d*"} e', "*b*", "a & c e"],
    ['a\n{title="https://x.test/"}', "https://x.test/", "a"],
  ])("in %j keep a value that looks like Markdown", async (body, title, text) => {
    const result = await html(body);
    expect([one(result, "[title]").title, one(result, "p").text]).toEqual([title, text]);
  });

  test("escape their values", async () => {
    expect(one(await html(`\`a\`{title='"> b'}`), "code").title).toBe('"> b');
  });

  test.each([
    "`a`{}",
    "`a`{b}",
    "`a`{.5}",
    "`a`{b: 1}",
    "`a`{b=1, c=2}",
    "`a`{{ b }}",
    "`a` {.b}",
    "`a`\\{.b}",
    "a {.b}",
    "a\n\\{.b}",
    "a\n\n{.b}",
    "## Sets {a, b}",
    "## A \\{#b}",
    "## {#b}",
    "## f{x=1}",
  ])("in %j stay text", async (body) => {
    const braces = body.slice(body.indexOf("{"));
    expect(all(await html(body), "p, h2").at(-1)?.text).toContain(braces);
  });

  test.each(["## a \\{#b_c}\\{.d}", "## a \\{#b\\_c}{.d}"])("escaped in %j stay text", async (body) => {
    expect(one(await html(body), "h2").text).toBe("a {#b_c}{.d}");
  });

  test("inside code stay code", async () => {
    expect(one(await html("```\n# a {.b}\n```"), "code").text).toBe("# a {.b}");
  });

  test("are read before a typography plugin changes them", async () => {
    const plugins = [path.join(repository, "node_modules/gatsby-remark-smartypants")];
    const result = await htmlWith({ plugins }, '"A" [b](/c/){.btn--big title="d e"}');
    expect(one(result, "a.btn--big").title).toBe("d e");
    expect(one(result, "p").text).toBe("“A” b");
  });
});

describe("classMap", () => {
  test("takes mdast selectors, and merges with the author's classes", async () => {
    const classMap = { "heading[depth=1]": "title", paragraph: "para one", "list paragraph": ["item"] };
    const result = await htmlWith({ classMap }, "# A {.own}\n## B\nc\n\n- d\n\n- e");
    expect(one(result, "h1").className).toEqual(["own", "title"]);
    expect(one(result, "h2").className).toBeUndefined();
    expect(all(result, "p").map(({ className }) => String(className))).toEqual([
      "para,one",
      "para,one,item",
      "para,one,item",
    ]);
  });

  test("reaches processed images, reference-style elements, code blocks, cells and task lists", async () => {
    const classMap = { image: "i", link: "l", code: "c", tableCell: "t", listItem: "k" };
    const body = "![](a.png) ![][r] [a](/b/) [a][r]\n\n```js\na\n```\n\n| a |\n| - |\n\n- [ ] a\n\n[r]: a.png";
    const result = await htmlWith({ classMap }, body);
    const selectors = ["picture > img.i", "a.l", "pre.shiki.c > code.language-js", "th.t", "li.k.task-list-item"];
    expect(selectors.map((selector) => all(result, selector).length)).toEqual([2, 2, 1, 1, 1]);
  });
});

describe("attributes", () => {
  test("take CSS selectors, with a class or any attributes, for Markdown and raw HTML", async () => {
    const attributes = { h2: "subtitle", table: { className: "data", "data-sortable": "" }, "pre, img": "box" };
    const body = '## A\n<h2 class="own">B</h2>\n\n| a |\n| - |\n\n![](a.png)\n\n```js\na\n```';
    const result = await htmlWith({ attributes }, body);
    expect(all(result, "h2").map(({ className }) => className)).toEqual([["subtitle"], ["own", "subtitle"]]);
    expect(one(result, "table")).toMatchObject({ className: ["data"], dataSortable: "" });
    expect(all(result, "picture > img.box, pre.shiki.box")).toHaveLength(2);
  });

  test("beat the theme's defaults and yield to the author", async () => {
    const attributes = { a: { target: "site", style: "color:red" }, img: { loading: "eager" } };
    const body = '# H\n[a](https://a.test) [b](https://a.test){target=own style="color:blue"} ![](a.png) ![](a.png)';
    const result = await htmlWith({ attributes }, body);
    expect(all(result, "a").map(({ target, style }) => [target, style])).toEqual([
      [undefined, undefined],
      ["site", "color:red"],
      ["own", "color:red;color:blue"],
    ]);
    expect(all(result, "img[loading=eager]")).toHaveLength(2);
  });

  test("of a later rule replace those of an earlier one", async () => {
    const attributes = { p: { title: "any" }, "blockquote p": { title: "quoted" } };
    expect(all(await htmlWith({ attributes }, "a\n\n> b"), "p").map(({ title }) => title)).toEqual(["any", "quoted"]);
  });
});
