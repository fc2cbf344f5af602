import fc from "fast-check";
import { remark } from "remark";
import oldDirective from "remark-directive";
import remarkDirective from "remark-directive-next";
import remarkGfm from "remark-gfm";
import oldMath from "remark-math";
import { visit } from "unist-util-visit";
import { describe, expect, test } from "vitest";
import { markdownSite } from "../../support/markdown.js";
import { renderPost } from "./blocks/render-post.js";

const withPlugins = (...remarkPlugins) => ({ options: { markdown: { remarkPlugins } } });
const asElements = () => (tree) =>
  visit(tree, (node) => void (node.type.endsWith("Directive") && (node.data = { hName: node.name })));

const shapeOf = (tree) => JSON.stringify(tree, (key, value) => (key === "position" ? undefined : value));

test.each([
  ["1. Boil the\nwater\n2. Pour", "li", ["Boil the\nwater", "Pour"]],
  ["> Wait a\nminute", "blockquote p", ["Wait a\nminute"]],
  ["| a |\n| - |\n| b |\n## Next", "h2", ["Next"]],
  ["| a |\n| - |\n| b |\n```\nc\n```", "pre", ["c"]],
  ["a <!-- x -- y --> b", "p", ["a  b"]],
  ["> $$\n> a\nafter", "blockquote + p", ["after"]],
])("%j", async (body, selector, expected) => {
  expect((await renderPost(body)).texts(selector)).toEqual(expected);
});

test.each([
  ["a^[one *two*] b", "one two"],
  ["a^[see [this](/x) and [that]] b", "see this and [that]"],
  ["a^[a `]` and \\] sign] b", "a ] and ] sign"],
  ["> a^[two\n> lines] b", "two\nlines"],
  ["a[^my note] b\n\n[^my note]: spaced", "spaced"],
])("a note: %j", async (body, note) => {
  const { texts } = await renderPost(body);
  expect(texts("p")[0]).toBe("a1 b");
  expect(texts(".footnotes li p")).toEqual([`${note} ↩\uFE0E`]);
});

test.each(["a^[never closed", "a^[] b", "a[^no such note] b"])("no note: %j", async (body) => {
  expect((await renderPost(body)).html).toBe(`<p>${body}</p>`);
});

test("leaving out the syntax that a text shows no sign of gives the trees of remark-gfm", async () => {
  const { parse } = (await markdownSite()).plugins;
  const usual = remark().use(remarkGfm);
  const pieces = "a 1 @ a@b.test . _ + - * \n [ ] ( ) ` < > www.a.test https://a.test &amp; WWW. HTTP:// h w \t | :-";
  const piece = fc.constantFrom(...pieces.split(" "), " ", "- [x] ", "> ", "[^a]", "\n\n[^a]: ");
  const texts = fc.array(piece, { maxLength: 12 }).map((parts) => parts.join(""));
  fc.assert(
    fc.property(texts, (text) => void expect(shapeOf(parse(text))).toEqual(shapeOf(usual.parse(text)))),
    { seed: 1, numRuns: 1000 },
  );
});

describe("plugins that add syntax", () => {
  const body = ":::aside\n> a\nb $x$\n:::";

  test("a current one runs on the current parser", async () => {
    const { plugins } = await markdownSite(withPlugins(remarkDirective));
    expect(plugins.problems).toEqual([]);
    const { all } = await renderPost(body, withPlugins(remarkDirective, asElements));
    expect(all("aside blockquote .katex")).toHaveLength(1);
  });

  test.each([[[oldDirective]], [[oldDirective, oldMath]]])("one for remark 13 runs on that: %#", async (old) => {
    const { plugins } = await markdownSite(withPlugins(...old));
    expect(plugins.problems).toMatchObject([{ severity: "hint", kind: "old-parser" }]);
    const { all } = await renderPost(`${body}\n\n$$\ny\n$$\n\n~~c~~^[d]`, withPlugins(...old, asElements));
    expect(["aside .katex", ".katex-display", "del", ".footnotes"].map((one) => all(one).length)).toEqual([1, 1, 1, 1]);
  });
});
