import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { excerptOf, excerptTreeOf } from "../../../../gatsby-theme-md-blog/node/markdown/text/excerpt.js";
import { renderPost } from "../blocks/render-post.js";

const excerpt = async (body: string, options = {}, markdown = {}) =>
  excerptOf((await renderPost(body, { options: { markdown } })).html, options);
const characters = (text: string) => [...new Intl.Segmenter("en").segment(text)].map(({ segment }) => segment);

test.each([
  [{ pruneLength: 20 }, "The yellow trams of…"],
  [{ pruneLength: 19 }, "The yellow trams…"],
  [{ pruneLength: 15, truncate: true }, "The yellow tra…"],
  [{ pruneLength: 34 }, "The yellow trams of Lisbon. Climb!"],
  [{ pruneLength: 20, format: "HTML" }, "<p>The <strong>yellow trams</strong> of…</p>"],
  [{ pruneLength: 12, format: "HTML" }, "<p>The <strong>yellow…</strong></p>"],
  [{ pruneLength: 20, format: "MARKDOWN" }, "The **yellow trams** of…"],
  [{ format: "MARKDOWN" }, "The **yellow trams** of Lisbon.\n\nClimb!"],
])("%j", async (options, expected) => {
  expect(await excerpt("The **yellow trams** of Lisbon.\n\nClimb!", options)).toBe(expected);
});

test("the tree is that of the HTML", () => {
  expect(excerptTreeOf("<p>one two three</p><p>four</p>", { pruneLength: 9 }).children).toMatchObject([
    { tagName: "p", children: [{ value: "one two…" }] },
  ]);
});

test("Chinese and Japanese are cut between words, near the length", async () => {
  expect(await excerpt("今日は東京の\n美術館に行きました。", { pruneLength: 9 })).toBe("今日は東京の…");
  expect(await excerpt("我们今天去了北京的博物馆。".repeat(20), { pruneLength: 10 })).toBe("我们今天去了北京的…");
});

test("a first word that is too long is cut", () => {
  expect(excerptOf("<p>Donaudampfschiff fährt</p>", { pruneLength: 6 })).toBe("Donau…");
});

test("any excerpt is a start of the text, in whole characters, within the length, and alike in HTML", () => {
  const piece = fc.constantFrom("👩‍👩‍👧‍👦", "🇵🇹", "e\u0301", "𠮷", "東京", "word", " ", ", ", "<b>bold</b>", "</p><p>");
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 40 }), fc.integer({ min: 1, max: 30 }), fc.boolean(), (...drawn) => {
      const [pieces, pruneLength, truncate] = drawn;
      const html = `<p>${pieces.join("")}</p>`;
      const whole = (text: string) => excerptOf(text, { pruneLength: 9999 });
      const plain = excerptOf(html, { pruneLength, truncate });
      const kept = characters(plain.replace(/…$/, ""));
      expect(characters(plain).length).toBeLessThanOrEqual(pruneLength);
      expect(characters(whole(html)).slice(0, kept.length)).toEqual(kept);
      expect(whole(excerptOf(html, { pruneLength, truncate, format: "HTML" }))).toBe(plain);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test.each(["PLAIN", "HTML", "MARKDOWN"])("%s leaves out code, styles, captions and notes", async (format) => {
  const body = [
    "<style>.left-out {}</style>",
    "## Title",
    '```js title="left-out"\nleft-out\n```',
    '<figure><img src="https://a.example/a.png" alt=""><figcaption>left-out</figcaption></figure>',
    "Run `this`[^a] with $x^2$.",
    "[^a]: left-out",
  ].join("\n\n");
  const text = await excerpt(body, { format });
  expect(text).not.toMatch(/left-out|md-blog-anchor|footnote|Copy/);
  expect(text).toMatch(/Title.*Run.*this/s);
  if (format === "PLAIN") expect(text).toBe("Title Run this with x².");
  if (format === "MARKDOWN") expect(text).toBe("## Title\n\n![](https://a.example/a.png)\n\nRun `this` with $x^2$.");
});

test("a post wholly in HTML", async () => {
  const body = "<div><h2>Fish</h2><p>Cod &amp; chi<i>ps</i><br>to go</p><script>no()</script></div>";
  expect(await excerpt(body)).toBe("Fish Cod & chips to go");
});

test("text is found after a long stretch without any", () => {
  expect(excerptOf(`<pre>${"<b>code</b>".repeat(5000)}</pre><p>At last.</p>`)).toBe("At last.");
});

describe("the separator", () => {
  test.each([
    ["One two.\n\n<!-- more -->\n\nThree.", {}],
    ["One two.\n\n<!-- truncate -->\n\nThree.", {}],
    ["One two.<!--more--> Three.", {}],
    ["<div><p>One two.</p><!--  MORE --><p>Three.</p></div>", {}],
    ["One <!-- more -->two.\n\n<!--end-->\n\nThree.", { excerptSeparator: "<!-- end -->" }],
    ["One two.\n\n(cut)\n\nThree.", { excerptSeparator: "(cut)" }],
    ["One two. (cut) Three.", { excerptSeparator: "(cut)" }],
    ["One two.\n\n---\n\nThree.", { excerptSeparator: "---" }],
  ])("wins over the length in %j", async (body, markdown) => {
    const { html, opening } = await renderPost(body, { options: { markdown } });
    expect(excerptOf(html, { pruneLength: 3 })).toBe("One two.");
    expect(excerptOf(html, { format: "HTML" })).toMatch(/two\.<\/p>(<\/div>)?$/);
    expect(opening).toBe("One two.");
    expect(html).toContain("Three.");
    expect(html).not.toMatch(/\(cut\)|<hr>|<p><\/p>/);
  });

  test("does not count inside code, or with nothing before it", async () => {
    expect(await excerpt("Type `<!-- more -->` here.")).toBe("Type <!-- more --> here.");
    expect(await excerpt("<!-- more -->\n\nAll of it.")).toBe("All of it.");
  });
});
