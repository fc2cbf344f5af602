import { expect, test } from "vitest";
import { bodyInList } from "../../../gatsby-theme-md-blog/node/markdown/body-in-list.js";
import { all } from "../../support/html.js";
import { renderMarkdown } from "../../support/markdown.js";

const place = (html: string, more = {}) =>
  bodyInList(html, { href: "/pre/notes/a/", prefix: "p-", isFirst: false, ...more });

test("every id of a real body is the post's own, and all that refers to one still finds it", async () => {
  const { html } = await renderMarkdown(
    [
      "## Thé\n\nSee [above](#thé)[^1] and \\eqref{a:b}.\n\n[^1]: A note.",
      "$$\n\\begin{equation}x\\label{a:b}\\end{equation}\n$$\n\n$y = \\eqref{a:b}$",
      "```mermaid\nflowchart LR\n  accTitle: Flow\n  a --> b\n```",
    ].join("\n\n"),
  );
  const listed = place(html);
  const ids = all(listed, "[id]").map(({ id }) => String(id));
  expect(ids).toHaveLength(all(html, "[id]").length);
  expect(ids.filter((id) => !id.startsWith("p-"))).toEqual([]);
  const references = Array.from(
    listed.matchAll(/(?:href="#|url\(#|aria-(?:labelled|described)by="|[}>]#(?=[\w-]*diagram))([^")\s{,]+)/g),
    ([, id]) => decodeURIComponent(id!),
  );
  expect(references).toEqual(expect.arrayContaining(["p-thé", "p-a:b", "p-footnote-label"]));
  const drawn = all(html, "[id]").map(({ id }) => String(id));
  expect(references.filter((id) => drawn.includes(id))).toEqual([]);
  expect(listed).toContain(`aria-labelledby="p-diagram-`);
});

test.each([
  ["<h1>a</h1><h2>b</h2><h6>c</h6>", "<h3>a</h3><h3>b</h3><h6>c</h6>"],
  ["<p>a<!-- private --></p>", "<p>a</p>"],
  ['<img src="/a.png" loading="eager" fetchpriority="high">', '<img src="/a.png" loading="lazy">'],
  ['<a href="#comments"></a><a href="#top"></a>', '<a href="/pre/notes/a/#comments"></a><a href="#top"></a>'],
  ['<a id="a" class="md-blog-anchor" href="#a"></a>', '<a id="p-a" class="md-blog-anchor" href="/pre/notes/a/#a"></a>'],
  ['<a href="../b/"></a><a href="mailto:a"></a>', '<a href="/pre/notes/a/../b/"></a><a href="mailto:a"></a>'],
  ['<a name="a"></a><a href="#a"></a>', '<a name="p-a"></a><a href="#p-a"></a>'],
  [
    '<input id="a" type="radio" name="n"><label for="a"></label><details name="d"></details>',
    '<input id="p-a" type="radio" name="p-n"><label for="p-a"></label><details name="p-d"></details>',
  ],
  ['<form><input type="radio" name="n"></form>', '<form><input type="radio" name="n"></form>'],
  [
    '<style>#add, #other{color:#add;fill:url("#add")}</style><i id="add"></i>',
    '<style>#p-add, #other{color:#add;fill:url("#p-add")}</style><i id="p-add"></i>',
  ],
  [
    '<svg><g id="a" fill="url(#a)"></g><use xlink:href="#a"></use><set begin="a.end"></set></svg>',
    '<svg><g id="p-a" fill="url(#p-a)"></g><use xlink:href="#p-a"></use><set begin="p-a.end"></set></svg>',
  ],
  ['<i id="a"></i><i id="b"></i><script>$("#a")</script>', '<i id="a"></i><i id="p-b"></i><script>$("#a")</script>'],
  ['<code id="a">url(#a) href="#a"</code>', '<code id="p-a">url(#a) href="#a"</code>'],
])("%s", (html, listed) => expect(place(html)).toBe(listed));

test("the first post keeps its eager picture", () => {
  const html = '<img src="/a.png" loading="eager">';
  expect(place(html, { isFirst: true })).toBe(html);
});
