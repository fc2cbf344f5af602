import { afterAll, beforeAll, expect, test } from "vitest";
import { browseSite } from "../support/browser.js";
import { listFiles } from "../support/folders.js";
import { build, createSite, readBuilt } from "../support/gatsby.js";
import { picture } from "../support/markdown.js";

let root: string;
let log: string;
let site: Awaited<ReturnType<typeof browseSite>>;

beforeAll(async () => {
  root = createSite("mdx", { "content/posts/counter/dunes.png": await picture(900, 300) });
  log = await build(root, { args: ["--prefix-paths"] });
  site = await browseSite(root, "/pre");
});
afterAll(() => site?.close());

/** Opens a page, and gives the text of every script that it has fetched once the network is quiet. */
async function open(sitePath: string) {
  const visit = await site.open(sitePath);
  await visit.page.waitForLoadState("networkidle");
  const urls = await visit.page.evaluate(() => performance.getEntriesByType("resource").map(({ name }) => name));
  const scripts = urls.filter((url) => url.endsWith(".js")).map((url) => readBuilt(root, url.split("/pre")[1]!));
  return { ...visit, code: scripts.join("") };
}

async function counts(page, from: number, to: number) {
  expect(await page.locator("#counter").innerText()).toBe(`countercode ${from}`);
  await page.waitForFunction("Object.keys(document.querySelector('#counter')).length");
  await page.click("#counter");
  expect(await page.locator("#counter").innerText()).toBe(`countercode ${to}`);
}

test("components are drawn by the build, with the theme's features inside them", () => {
  const html = readBuilt(root, "/counter/");
  const inside = /<aside aria-label="MDX">.*<\/aside>/s.exec(html)?.[0];
  expect(html).toMatch(/countercode (<!-- -->)?3/);
  for (const part of [
    '<h2 id="inside"',
    "md-blog-callout",
    "katex",
    "/pre/static/",
    "md-blog-table",
    "<md-blog-copy",
  ]) {
    expect(inside).toContain(part);
  }
});

test("state, context, CSS modules, Emotion and the theme's elements work in the browser", async () => {
  const { page, errors, code } = await open("/counter/");
  await counts(page, 3, 5);
  const colorOf = (selector) => page.locator(selector).evaluate((element) => getComputedStyle(element).color);
  expect([await colorOf("#counter"), await colorOf("#styled")]).toEqual(["rgb(4, 5, 6)", "rgb(1, 2, 3)"]);
  await expect.poll(() => page.locator("md-blog-copy button").count()).toBe(2);
  expect(code).toContain("countercode");
  expect(code).not.toContain("badgecode");
  expect(errors).toEqual([]);
});

test("a link leaves the page for a document of its own, as `hydrate` is off", async () => {
  const { page } = await open("/counter/");
  await page.click('a[rel="prev"]');
  await page.waitForSelector("#plain");
  expect(new URL(page.url()).pathname).toBe("/pre/prose/");
  expect(await page.evaluate("typeof ___loader")).toBe("undefined");
});

test("a post of prose and HTML loads no script", async () => {
  const { page, code } = await open("/prose/");
  expect(await page.locator("#plain").evaluate((element) => getComputedStyle(element).paddingTop)).toBe("7px");
  expect(code).toBe("");
});

test("an alias of the site's is found, and a missing import is a warning", () => {
  expect(readBuilt(root, "/other/")).toContain('<mark title="badgecode">word</mark>');
  expect(readBuilt(root, "/counter/")).toContain("Kept words.");
  expect(log).toContain("content/posts/counter/index.mdx:8  cannot import ./gone");
  expect(log).toContain("0 errors, 1 warning");
  expect(log).not.toMatch(/^\s*error/im);
});

test("a shadow that writes `html` itself shows the components too", async () => {
  const { page, errors } = await open("/about/");
  await counts(page, 10, 11);
  expect(await page.locator("#own > #counter").count()).toBe(1);
  expect(errors).toEqual([]);
});

test("feeds and `html` have the text and no code", () => {
  const { html } = JSON.parse(readBuilt(root, "/page-data/counter/page-data.json")).result.data.post;
  for (const text of [html, readBuilt(root, "/rss.xml")]) {
    expect(text).toMatch(/Opening words.*Inside.*Kept words/s);
    expect(text).not.toMatch(/import |Counter|Aside|data-md-blog-code/);
  }
});

test("nothing of a draft is published", () => {
  expect(listFiles(`${root}/public`).filter((name) => /draftwords|draftcode/.test(readBuilt(root, name)))).toEqual([]);
});
