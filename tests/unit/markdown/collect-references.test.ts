import fc from "fast-check";
import { expect, test } from "vitest";
import { all } from "../../support/html.js";
import { markdownSite, picture } from "../../support/markdown.js";

const site = await markdownSite({ files: { "content/posts/post/a.png": await picture(60, 40) } });
const collected = async (body: string) => (await site.render(body)).collected;

test("finds each reference as typed, with its line in the file, also inside raw HTML", async () => {
  const body = [
    "Text and",
    "![a](img\\café.png) [b][r]",
    "",
    "> <div>",
    '>   <video poster="p.png"',
    '>     src="v.mp4"></video>',
    '>   <img src="c.png?a=1&amp;b=2" srcset="d.png 2x">',
    "> </div>",
    "",
    'Inline <a href="#part">link</a>[^1], `![no](code.png)` and <!-- <img src="comment.png"> -->',
    '<object><param name="autoplay" value="true"></object>',
    "![e](my pic.png)",
    "",
    "[r]: <other post.md>",
    "[^1]: See https://example.com",
  ].join("\n");
  const { references } = await collected(body);
  expect(references.map((reference) => Object.values(reference).join(" "))).toEqual([
    "my pic.png image 16 true",
    "img\\café.png image 6",
    "other post.md link 6",
    "v.mp4 link 9",
    "p.png image 9",
    "c.png?a=1&b=2 image 11",
    "d.png image 11",
    "#part link 14",
    "https://example.com link 19",
  ]);
});

test("knows the ids that the page will have", async () => {
  const body = '# A\n# A\n## $x^2$ b[^n] ^[inline]\n## C {#d}\n<a name="e"></a>\n\n```js\nf\n```\n{#f}\n\n[^n]: Note';
  const { html, collected } = await site.render(body);
  const onPage = all(html, "[id], a[name]").map(({ id, name }) => id ?? name);
  expect(onPage).toEqual(expect.arrayContaining(["a", "a-1", "d", "e", "f", "fn-n"]));
  expect(collected.ids).toEqual(onPage);
});

test("a body that cannot be read is an error, and nothing is thrown", async () => {
  const { collected, problems, html } = await site.render("<span>".repeat(20_000));
  const problem = { severity: "error", kind: "unreadable-body", line: 5, message: expect.stringContaining("nested") };
  expect(collected.problems).toMatchObject([problem]);
  expect(problems).toEqual(collected.problems);
  expect(html).toBe("");
});

test("any mixture of syntax renders, with the ids that were collected and no figure in a paragraph", async () => {
  const pieces = [
    ...["\n", "\n\n", " ", "a", "# ", "- ", "> ", "*", "`", "[", "]", "(", ")", "{", "}", "|", "\\", "$", "\n```\n"],
    ...["{.x}", "{#y}", "{width=5}", "![](a.png)", "![](a.png?caption=c)", "![](a.png#left 't')", "](/b/)", "[^1]"],
    ...["<p>", "</p>", "<div>", "<a href='a.png'>", "</a>", "<img src=a.png style='{'>", "<h2>", "<picture>"],
  ];
  const bodies = fc.array(fc.constantFrom(...pieces), { maxLength: 25, size: "max" }).map((parts) => parts.join(""));
  await fc.assert(
    fc.asyncProperty(bodies, async (body) => {
      const { html, problems, collected, headings } = await site.render(body);
      expect([...problems, ...collected.problems].filter(({ severity }) => severity === "error")).toEqual([]);
      expect(collected.ids).toEqual(expect.arrayContaining(headings.map(({ id }) => id)));
      expect(html).not.toMatch(/<p[ >](?:(?!<\/p>).)*<figure/s);
    }),
    { seed: 1, numRuns: 1000 },
  );
});
