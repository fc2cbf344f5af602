import fc from "fast-check";
import remarkDirective from "remark-directive-next";
import { visit } from "unist-util-visit";
import { describe, expect, test } from "vitest";
import { markdownSite } from "../../../support/markdown.js";
import { renderPost } from "./render-post.js";

const withMarkdown = (markdown: object) => ({ options: { markdown } });

describe("callouts", () => {
  test("a container has the markup of a quote with a marker", async () => {
    const [container, quote] = [await renderPost(":::tip[A *b*]\nc\n:::"), await renderPost("> [!TIP] A *b*\n> c")];
    expect(container.html).toBe(quote.html.replaceAll("\n", ""));
  });

  test.each([
    [":::note", "note", "Note"],
    [":::tip[A *title*]", "tip", "A title"],
    ["::: warning A title", "warning", "A title"],
    ["::: Warning\t[a](https://example.org) ::::", "warning", "a"],
    [':::info{title="Mind"}', "note", "Mind"],
    [":::danger[标题 😀]{#own}", "caution", "标题 😀"],
    ["::: {.callout-tip}", "tip", "Tip"],
    [":::{faq}", "important", "FAQ"],
  ])("%s", async (opening, kind, title) => {
    const { texts, problems } = await renderPost(`Before\n${opening}\nInside\n:::\nAfter`);
    expect(texts(`.md-blog-callout[data-kind=${kind}] > p`)).toEqual([title, "Inside"]);
    expect(texts("p")).toEqual(["Before", title, "Inside", "After"]);
    expect(problems).toEqual([]);
  });

  test.each([
    ["> [!faq]- Why\n> So", "Why", undefined],
    ["> [!example|wide]+\n> So", "Example", true],
    ["::: details\nSo\n:::", "Details", undefined],
    ["::: details Why {open}\nSo\n:::", "Why", true],
  ])("%j folds", async (body, title, open) => {
    const { texts, all } = await renderPost(body);
    expect(texts("details.md-blog-callout > *")).toEqual([title, "So"]);
    expect(all("details:has(> summary)")[0].properties.open).toBe(open);
  });

  test("an unknown marker gets a hint, unless it is escaped", async () => {
    const { collected, lineOf } = await renderPost("> \\[!recipe]\n\n> [!recipe]- Soup");
    expect(collected.problems).toMatchObject([{ severity: "hint", kind: "unknown-callout", line: lineOf(3) }]);
  });

  test("quotes nest", async () => {
    const { texts } = await renderPost("> [!question] A\n> > [!todo]- B\n> > > [!bug]\n> > > c");
    expect(texts("[data-kind=important] > details > [data-kind=caution] > p")).toEqual(["Bug", "c"]);
  });

  test.each(["\\[!NOTE]", "\\[!NOTE\\]", "[\\!NOTE]", "[!NOTE\\]", "&#91;!NOTE]"])(
    "%s stays a quote",
    async (marker) => {
      expect((await renderPost(`> ${marker}\n> a`)).html).toBe("<blockquote>\n<p>[!NOTE]\na</p>\n</blockquote>");
    },
  );
});

describe("containers", () => {
  test.each([
    ["::::a\n:::b\nx\n:::\ny\n::::\nz", { ".a > .b > p": "x", ".a > p": "y" }],
    [":::a\n:::b\nx\n:::\ny\n:::\nz", { ".a > .b > p": "x", ".a > p": "y" }],
    [":::a\n```\n:::\n```\n:::\nz", { ".a pre": ":::" }],
    [":::a\n- x\n:::\nz", { ".a li": "x" }],
    [":::a\n\n- x\n  - y\n    :::\n\nz", { ".a li li": "y" }],
    [":::a\n> x\n:::\nz", { ".a blockquote p": "x" }],
    [":::a\n| x |\n| - |\n| y |\n:::\nz", { ".a td": "y" }],
    [":::a\n<div>x</div>\n:::\n*z*", { ".a > div": "x", "p > em": "z" }],
    [":::a\n<pre>\n:::\n</pre>\n:::\nz", { ".a > pre": ":::\n" }],
    ["1. w\n   :::a\n   x\n   :::\n2. y\n\nz", { "li > .a": "x" }],
    ["> :::a\n> x\n> :::\n\nz", { "blockquote > .a": "x" }],
    [":::a Title\r\nx\r\n:::  \r\nz", { ".a > p:first-child": "Title" }],
    ["::: {.a #b}\nx[^1]\n\n[^1]: y\n:::\nz", { "div.a#b > p": "x1" }],
  ])("%j", async (body, expected) => {
    const { html, texts, problems } = await renderPost(body);
    for (const [selector, text] of Object.entries(expected)) expect(texts(selector)).toEqual([text]);
    expect(html).toMatch(/<p>(<em>)?z(<\/em>)?<\/p>($|\n<section)/);
    expect(problems).toEqual([]);
  });

  test.each(["10:30, a:b and std::vec", "::a", ":::80 is a port", "a :::note b", ":::", "== a", "::: {not braces}"])(
    "%s stays as typed",
    async (text) => expect((await renderPost(text)).html).toBe(`<p>${text}</p>`),
  );

  test("one that is never closed keeps its text, and is a warning of the build and of check", async () => {
    const { texts, problems, collected, lineOf } = await renderPost("a\n\n::::note\n:::tip\nb\n::::\n\n:::box\nc");
    expect(texts(".box")).toEqual(["c"]);
    expect(problems).toMatchObject([4, 8].map((line) => ({ kind: "unclosed-container", line: lineOf(line) })));
    expect(collected.problems).toEqual(problems);
  });

  test("the switch and a user's plugin leave the syntax alone", async () => {
    const body = ":::note\na\n:::";
    const remarkContainers = () => () => undefined;
    for (const markdown of [{ containers: false }, { remarkPlugins: [remarkContainers] }])
      expect((await renderPost(body, withMarkdown(markdown))).html).toBe(`<p>${body}</p>`);
    const asAside = () => (tree) => visit(tree, "containerDirective", (node) => void (node.data = { hName: "aside" }));
    const { html } = await renderPost(body, withMarkdown({ remarkPlugins: [remarkDirective, asAside] }));
    expect(html).toBe("<aside><p>a</p></aside>");
  });

  test("no mix of lines throws or loses a word", async () => {
    const { render } = await markdownSite();
    const starts = [
      ":::",
      "::::",
      ":::note ",
      "::: tabs\n",
      ":::tab ",
      "== ",
      "@tab ",
      "<div>\n",
      "- ",
      "> ",
      "  ",
      "",
    ];
    const line = fc.tuple(fc.constantFrom("", "", "- ", "> ", "  "), fc.constantFrom(...starts));
    await fc.assert(
      fc.asyncProperty(fc.array(line, { maxLength: 12 }), async (lines) => {
        const body = lines.map(([indent, start], at) => indent + start + (start.endsWith(":") ? "" : `w${at}w`));
        const { html } = await render(body.join("\n"));
        expect(html.match(/w\d+w/g)).toEqual(body.join().match(/w\d+w/g));
      }),
      { seed: 14, numRuns: 150 },
    );
  });
});

describe("tabs", () => {
  test.each([
    "::::tabs\n:::tab[One]\na\n:::\n:::tab[Two]\nb\n:::\n::::",
    '::: tabs\n::: tab One\na\n:::\n\n::: tab "Two"\nb\n:::\n:::',
    '::::tabs\n:::tab{label="One"}\na\n:::\n:::tab-item{title=Two}\nb\n:::\n::::',
    ":::tabs key:os\n== One\na\n== Two\nb\n:::",
    "::: tabs#os\n\n@tab One\n<div>a</div>\n@tab:active Two\n- b\n:::",
    "::: code-group\n```js [One]\na\n```\n\n```js{1} [Two]\nb\n```\n:::",
    '::: code-group\n```js title="One"\na\n```\n```Two\nb\n```\n:::',
  ])("%j", async (body) => {
    const { texts, problems } = await renderPost(`${body}\nAfter`);
    expect(texts("md-blog-tabs > .md-blog-tab > .md-blog-tab-label")).toEqual(["One", "Two"]);
    expect(texts(".md-blog-tab-label + *").map((text) => text.trim())).toEqual(["a", "b"]);
    expect(texts("md-blog-tabs + p")).toEqual(["After"]);
    expect(problems).toEqual([]);
  });

  test("a label is text, and a tab with none is numbered", async () => {
    const { texts } = await renderPost("::: code-group\n```js [<b>/[id].js]\na\n```\n```\nb\n```\n:::");
    expect(texts(".md-blog-tab-label")).toEqual(["<b>/[id].js", "Tab 2"]);
  });

  test("a highlighter of the user's gets the code, and the labels stay", async () => {
    const body = "::: code-group\n```js [One]\nlet a\n```\n:::";
    const highlighter = () => (tree) =>
      visit(tree, "code", (code) => void Object.assign(code, { type: "html", value: `<pre>${code.meta}</pre>` }));
    const { texts } = await renderPost(body, withMarkdown({ remarkPlugins: [highlighter] }));
    expect(texts(".md-blog-tab > *")).toEqual(["One", "null"]);
  });
});
