import { escapeUTF8 as escape } from "entities";
import fc from "fast-check";
import { expect, test } from "vitest";
import { richTextToMarkdown } from "../../../gatsby-theme-md-blog/node/import/rich-text/to-markdown.js";
import { all, one } from "../../support/html.js";
import { markdownSite, picture } from "../../support/markdown.js";

const site = await markdownSite({ files: { "content/assets/a b.png": await picture(600, 400) } });

/** What the theme makes of imported rich text. */
async function shown(richText: string) {
  return (await site.render(richTextToMarkdown(richText, "json", (url) => ({ url })))).html;
}

test.each(["/a b.png", "https://example.com/a.png?v=2"])(
  "%s keeps its alignment, width, caption and link",
  async (src) => {
    const html = await shown(
      `<figure class="alignright"><a href="/big"><img src="${src}" width="200"></a><figcaption>A "b" &lt;c&gt;</figcaption></figure>`,
    );
    expect(one(html, "figure")).toMatchObject({ dataAlign: "right", dataWidth: "200", text: 'A "b" <c>' });
    expect(one(html, "figure a[href='/big'] img")).toBeDefined();
  },
);

test("a tooltip does not become a caption", async () => {
  const html = await shown('<p><img src="/a b.png" title="IMG 1"></p>');
  expect([one(html, "img").title, all(html, "figcaption")]).toEqual(["IMG 1", []]);
});

test("a heading keeps its id, and a table its cells", async () => {
  const html = await shown(
    '<h2 id="old_id">New</h2><table><tr><th>A</th></tr><tr><td><code>a|b</code><br>c</td></tr></table>',
  );
  expect([one(html, "h2"), one(html, "td code")]).toMatchObject([{ id: "old_id", text: "New" }, { text: "a|b" }]);
});

test("text stays text, whatever it looks like", async () => {
  const SYNTAX = [
    "*",
    "_",
    "`",
    "~",
    "$",
    "$$",
    "#",
    "- ",
    "1. ",
    "> ",
    "|",
    "[",
    "]",
    "(x)",
    "!",
    "\\",
    "<b>",
    "&amp;",
    "[^1]",
    "{.a} ",
    "{#b} ",
    "---",
    "a",
    " ",
  ];
  const text = fc
    .array(fc.constantFrom(...SYNTAX), { minLength: 1, maxLength: 6 })
    .map((pieces) => pieces.join("").replace(/ +/g, " ").trim());
  const property = fc.asyncProperty(
    text.filter(Boolean),
    fc.constantFrom("p", "h2", "li", "blockquote"),
    async (words, tag) => {
      const html = await shown(`<${tag}>${escape(words)}</${tag}><p><a href="/x">link</a>${escape(words)}</p>`);
      expect([all(html, tag)[0]?.text, all(html, "p").at(-1)?.text].map((one) => String(one).trim())).toEqual([
        words,
        `link${words}`,
      ]);
    },
  );
  await fc.assert(property, { seed: 5, numRuns: 300 });
});

test.each([":tada: and :+1:", ":::note", "a: b at 10:30:15"])("%s stays text", async (text) => {
  expect(await shown(`<p>${text}</p>`)).toBe(`<p>${text}</p>`);
});
