import { expect, test } from "vitest";
import { pairEmphasis } from "../../../gatsby-theme-md-blog/node/dialects/jekyll/kramdown-emphasis.js";
import { htmlOf, oldPost } from "./old-site.js";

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

test.each(["jekyll", "hugo", "hexo"])("%s keeps a vertical tab in a body, and no other control", async (dialect) => {
  const post = await oldPost(dialect, "a\vb\x08c", { keys: "title: T\vea" });
  expect(post.html).toBe("<p>a\vbc</p>");
  expect(post.entries[0]?.title).toBe("Tea");
  expect(await htmlOf(undefined, "a\vb")).toBe("<p>ab</p>");
});

test("a vertical tab keeps a shortcode from being one", async () => {
  expect(await htmlOf("hugo", "{{\v< youtube abc >}}")).not.toContain("iframe");
});

test.each(["hugo", "hexo"])("two globs are no emphasis in %s", async (dialect) => {
  expect(await htmlOf(dialect, "删除*.tmp和*.log文件，是*重要*.txt")).toBe(
    "<p>删除*.tmp和*.log文件，是<em>重要</em>.txt</p>",
  );
});

test.each(["jekyll", "hugo", "hexo"])("%s has no notes in place", async (dialect) => {
  expect((await oldPost(dialect, "a^[1](https://a.test)")).html).toContain('a^<a href="https://a.test"');
});
