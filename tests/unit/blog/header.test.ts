import path from "node:path";
import { expect, test } from "vitest";
import { otherLanguages } from "../../../gatsby-theme-md-blog/node/blog/alternates.js";
import { navigationOf } from "../../../gatsby-theme-md-blog/node/blog/navigation.js";
import { memoryStore } from "../../../gatsby-theme-md-blog/node/fs/store.js";
import { footerHtml } from "../../../gatsby-theme-md-blog/node/markdown/footer-line.js";
import { editionsOf } from "../../../gatsby-theme-md-blog/node/options/editions.js";
import { checkBlog } from "../../../gatsby-theme-md-blog/node/pipeline/check-blog.js";
import { findLogos } from "../../../gatsby-theme-md-blog/node/pipeline/logo.js";
import { NOW } from "../content/support.js";
import { dated, open, site } from "./site.js";

const SVG = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 30 10"/>';
const images = { "assets/a.svg": SVG, "../src/b.svg": SVG, "../static/c.svg": SVG, "assets/bad.png": "text" };

test.each([
  [{ logo: "a.svg" }, ["a.svg"]],
  [{ logo: { light: "src/b.svg", dark: "/c.svg" } }, ["b.svg", "c.svg"]],
  [{ logo: { light: "src/b.svg", dark: "/c.svg" }, colorScheme: "dark" }, ["c.svg"]],
  [{ logo: false }, []],
])("the files of %j", async (options, names) => {
  const found = await findLogos(await open(images, options), memoryStore(), ({ message }) => expect.fail(message));
  expect(found.map(({ file, width }) => [path.basename(file), width])).toEqual(names.map((name) => [name, 120]));
});

test.each([
  ["gone.svg", "logo not found: gone.svg"],
  [{ light: "a.svg", dark: "gone.svg" }, "logo.dark not found: gone.svg"],
  ["bad.png", "logo, bad.png, is not an image that can be read"],
  ["content", "logo, content, is not an image that can be read"],
])("check warns of the logo %j", async (logo, message) => {
  const { problems } = await checkBlog(site(images, { logo }), { now: NOW, concerns: () => true });
  expect(problems.filter(({ kind }) => kind === "unusable-logo")).toMatchObject([{ severity: "warning", message }]);
});

const link = { label: "A", url: "/a/" };

test.each([
  [{ logo: { light: "a.svg" } }, /logo.*dark/],
  [{ navigation: [{ label: "A", children: [] }] }, /navigation.0.url: expected a path or a URL, or children/],
  [{ navigation: [{ ...link, children: [{ ...link, children: [link] }] }] }, /cannot have a submenu/],
])("%j is refused", (options, message) => {
  expect(() => site({}, options)).toThrow(message);
});

test.each([
  ["2026. *Mine* & [a](/a/#b)", '<p>2026. <em>Mine</em> &#x26; <a href="/pre/a/#b">a</a></p>'],
  ['<a href="/a">a</a> [b](//example.org)', '<p><a href="/pre/a">a</a> <a href="//example.org">b</a></p>'],
  ["- <b>open", "<p>- <b>open</b></p>"],
])("the footer %s", (footer, html) => {
  const settings = { ...site({}, { footer }), pathPrefix: "/pre" };
  expect(footerHtml(editionsOf(settings)[0], settings)).toBe(html);
});

test("a language has its own footer, none, or the site's", () => {
  const settings = site({}, { footer: "en", languages: { fr: { footer: "fr" }, de: { footer: "" }, ar: {} } });
  expect(editionsOf(settings).map((edition) => footerHtml(edition, settings))).toEqual([
    "<p>en</p>",
    "<p>fr</p>",
    null,
    '<p lang="en" dir="auto">en</p>',
  ]);
});

const tagged = {
  "posts/a.md": dated("A", 1, "tags: [tea, css]"),
  "posts/a.fr.md": dated("A", 1, "tags: [the, css]"),
  "posts/b.md": dated("B", 2, "tags: [one, two]"),
  "posts/b.fr.md": dated("B", 2, "tags: [un]"),
  "posts/c.md": dated("C", 3, "tags: [tea, alone]"),
};

test.each([
  ["/tags/css/", "/fr/tags/css/"],
  ["/tags/tea/", "/fr/tags/the/"],
  ["/tags/tea/page/2/", "/fr/tags/the/"],
  ["/fr/tags/the/", "/tags/tea/"],
  ["/tags/one/", "/fr/"],
  ["/fr/tags/un/", "/"],
  ["/tags/alone/", "/fr/"],
])("the switch on %s leads to %s", async (from, to) => {
  const { links } = otherLanguages(await open(tagged, { languages: ["fr"], postsPerPage: 1 }))(from);
  expect(links[from.startsWith("/fr/") ? 0 : 1]!.path).toBe(to);
});

test("a parent with no url has its first child's, in each language", async () => {
  const navigation = [{ label: "Topics", children: [{ label: "Tea", url: "/tags/tea" }] }];
  const blog = await open(tagged, { languages: ["fr"], navigation });
  expect(blog.plan.editions.flatMap((edition) => navigationOf(blog, edition))).toMatchObject([
    { label: "Topics", url: "/tags/tea", children: [{ label: "Tea", url: "/tags/tea" }] },
    { label: "Topics", url: "/fr/tags/the/", lang: "en", children: [{ label: "the", url: "/fr/tags/the/" }] },
  ]);
});
