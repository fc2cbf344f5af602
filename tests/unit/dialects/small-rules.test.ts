import { expect, test } from "vitest";
import { oldPost } from "./old-site.js";

const markdownIt = { name: "hexo", config: { markdown: { render: {} } } };
const html = async (dialect: unknown, body: string) => (await oldPost(dialect, body)).html;
const links = async (dialect: unknown, body: string) => (await html(dialect, body)).match(/(?<=href=")[^"]+/g) ?? [];

test.each(["jekyll", "hugo", "hexo"])("%s keeps a vertical tab in a body, and no other control", async (dialect) => {
  const post = await oldPost(dialect, "a\vb\x08c", { keys: "title: T\vea" });
  expect(post.html).toBe("<p>a\vbc</p>");
  expect(post.entries[0]?.title).toBe("Tea");
  expect(await html(undefined, "a\vb")).toBe("<p>ab</p>");
});

test("a vertical tab keeps a shortcode from being one", async () => {
  expect(await html("hugo", "{{\v< youtube abc >}}")).not.toContain("iframe");
});

test("a quote curls in the words of a link, though they repeat its address", async () => {
  expect(await html("hugo", "[O'Hare](https://a.test/O'Hare)")).toContain(">O’Hare</a>");
  expect(await html("jekyll", "[https://a.test/b--c'd](https://a.test/b--c'd)")).toContain(">https://a.test/b--c’d<");
  expect(await html("jekyll", "<https://a.test/c'd>")).not.toContain("’");
});

test("an escape keeps an address from being a link", async () => {
  expect(await links("hugo", "a\\_ me\\@a.test you@a.test")).toEqual(["mailto:you@a.test"]);
});

test.each(["hugo", "hexo"])("two globs are no emphasis in %s", async (dialect) => {
  expect(await html(dialect, "删除*.tmp和*.log文件，是*重要*.txt")).toBe(
    "<p>删除*.tmp和*.log文件，是<em>重要</em>.txt</p>",
  );
});

test("markdown-it links a bare domain, but not the name of a file", async () => {
  expect(await links(markdownIt, "Try tea.io, **www2.tea.com/menu**. (cup.org)")).toEqual([
    "http://tea.io",
    "http://www2.tea.com/menu",
    "http://cup.org",
  ]);
  expect(await links(markdownIt, "run.sh ASP.NET `tea.io` java.io.File a_b.com")).toEqual([]);
  expect(await links(markdownIt, '[tea.io](https://a.test) <a href="https://b.test">tea.io</a>')).toHaveLength(2);
  expect(await links("hexo", "tea.io")).toEqual([]);
});

test("markdown-it ends an address at a bracket that it did not open", async () => {
  expect(await html(markdownIt, "(https://a.test/b_(c))的茶")).toContain(">https://a.test/b_(c)</a>)的茶");
});

test("markdown-it curls only the double quotes that pair", async () => {
  expect(await html(markdownIt, '"Tea: " and "cake"')).toMatch(/^<p>"Tea: " and [“”]cake[“”]<\/p>$/);
});

test("marked links no address that is only a pattern", async () => {
  expect(await links("hexo", "https://host:port https://a.test:81")).toEqual(["https://a.test:81"]);
});

test("marked breaks a heading's lines, but not at the end of a link's words", async () => {
  expect(await html("hexo", "Tea\ncake\n---")).toMatch(/id="Teacake".*Tea<br>cake/);
  expect(await html("hexo", "[tea\n](https://a.test)")).not.toContain("<br>");
  expect(await html("hexo", "a\n[ tea](https://a.test)")).toContain("> tea</a>");
});
