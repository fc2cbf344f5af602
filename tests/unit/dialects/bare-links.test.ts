import { expect, test } from "vitest";
import { htmlOf, markdownIt, oldPost } from "./old-site.js";

const links = async (dialect: unknown, body: string) => (await htmlOf(dialect, body)).match(/(?<=href=")[^"]+/g) ?? [];

test("Hugo links www with https, and makes an id of the first piece of a link", async () => {
  expect(await htmlOf("hugo", "www.a.test")).toContain('href="https://www.a.test"');
  expect(await htmlOf("hugo", "## On [Ada's *tea*](https://a.test) pot")).toContain('id="on-ada-pot"');
  expect(await htmlOf("hugo", "## [Tea – Ada](https://a.test)")).toContain('id="tea--ada"');
});

test("Hexo links ftp, runs raw in a span of code, and leaves tags out of an id", async () => {
  const links = (await htmlOf("hexo", "见：ftp://a.test. [b](ftp://b.test) <ftp://c.test> `ftp://d.test`")).match(
    /href="[^"]*/g,
  );
  expect(links).toEqual(['href="ftp://a.test', 'href="ftp://b.test', 'href="ftp://c.test']);
  expect(await htmlOf("hexo", "`{% raw %}{{ a }}{% endraw %}`")).toBe("<p><code>{{ a }}</code></p>");
  expect(await htmlOf("hexo", "## `List<T>` type")).toContain('id="List-type"');
});

test("an escape keeps an address from being a link", async () => {
  expect(await links("hugo", "a\\_ me\\@a.test you@a.test")).toEqual(["mailto:you@a.test"]);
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
  expect(await htmlOf(markdownIt, "(https://a.test/b_(c))的茶")).toContain(">https://a.test/b_(c)</a>)的茶");
});

test("marked links no address that is only a pattern", async () => {
  expect(await links("hexo", "https://host:port https://a.test:81")).toEqual(["https://a.test:81"]);
});

test("Hugo links a bare address only after a space or an opening sign", async () => {
  const body =
    "见：https://a.test/a--b （a@b.test） (https://c.test) 见[https://d.test](https://d.test) 见<https://e.test>";
  expect(await links("hugo", body)).toEqual(["https://c.test", "https://d.test", "https://e.test"]);
  expect((await oldPost("hugo", body)).html).toContain("见：https://a.test/a--b （a@b.test）");
  expect(await links(undefined, body)).toHaveLength(5);
});
