import { parseRssFeed } from "feedsmith";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { browseSite } from "../support/browser.js";
import { listFiles } from "../support/folders.js";
import { build, createSite, readBuilt } from "../support/gatsby.js";
import { all, one } from "../support/html.js";
import { picture } from "../support/markdown.js";
import { crawl } from "./crawl.js";
import { checkHeader } from "./header-checks.js";
import { axeFindings, boxOf, elementsReady, sidewaysScroll } from "./reader-checks.js";

const BLOG = "/prefix/blog";
const URL = `https://example.com${BLOG}`;
const [TEA, THE, SHAY] = ["/2020/tea/", "/fr/2020/the/", "/ar/2020/tea/"];

const post = (title: string, date: string, more = "", body = "Text.") =>
  `---\ntitle: ${title}\ndate: ${date}\n${more}\n---\n${body}`;

let root: string;
let log: string;
let site: Awaited<ReturnType<typeof browseSite>>;

beforeAll(async () => {
  const by = "authors: [guest, Host, Passer-by]";
  root = createSite("languages", {
    "content/assets/guest.png": await picture(200, 200),
    "content/assets/day.png": await picture(800, 400),
    "src/night.svg": '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 1"><path d="M0 0h2v1z" fill="tan"/></svg>',
    "content/pages/about.md": "# About\n\nHello.",
    "content/pages/fr/about.md": "# À propos\n\nBonjour.",
    "content/posts/tea/cup.png": await picture(300, 100),
    "content/posts/tea/index.md": post("Tea", "2020-03-01", `tags: drinks\n${by}`, "A kettle. ![A cup](cup.png)"),
    "content/posts/tea/index.fr.md": post(
      "Le thé",
      "2020-03-02",
      `slug: the\ntags: boissons\n${by}`,
      'Une "bouilloire". ![Une tasse](cup.png) [café](../coffee.md) [eau](../water.md) [original](index.md)',
    ),
    "content/arabic/tea.md": post("الشاي", "2020-03-03", `tags: مشروبات\n${by}`, "إبريق. ![كوب](cup.png)"),
    "content/posts/coffee.md": post("Coffee", "2020-02-01", "tags: drinks", "A kettle."),
    "content/posts/coffee.fr.md": post("Le café", "2020-02-01", "tags: boissons"),
    "content/posts/water.md": post("Water", "2020-01-01", "pinned: true"),
    "content/posts/water.fr.md": post("Zanzibar", "2020-01-01", "slug: zanzibar\ndraft: true"),
    "content/posts/reprint.md": post("Reprint", "2020-01-15", "canonical: https://example.org/first/"),
  });
  log = await build(root, { args: ["--prefix-paths"] });
  site = await browseSite(root, "/prefix");
});
afterAll(() => site?.close());

const read = (path: string) => readBuilt(root, `/blog${path}`);
const texts = (path: string, selector: string) => all(read(path), selector).map(({ text }) => text);
const hrefs = (path: string, selector: string) => all(read(path), selector).map(({ href }) => href);
const feedTitles = (path: string) => parseRssFeed(read(path)).items!.map(({ title }) => title);
const alternates = (path: string) =>
  all(read(path), "link[hreflang]").map(({ hrefLang, href }) => `${hrefLang} ${href}`);

it("builds with no warning, and no link is dead", async () => {
  expect(log).not.toMatch(/^warn/m);
  const { faults, visited } = await crawl(site.origin, [`${BLOG}/`, "/prefix/robots.txt"]);
  expect(faults.filter((fault) => !fault.startsWith("not https://example.org/first/"))).toEqual([]);
  expect(visited).toEqual(expect.arrayContaining([`${BLOG}/ar/authors/guest/rss.xml`, `${BLOG}/fr/feed.json`]));
});

describe("each language", () => {
  it("has its own lists, feeds and neighbours", () => {
    expect(texts("/fr/", ".md-blog-post-card-title")).toEqual(["Le thé", "Le café"]);
    expect(texts("/fr/tags/", ".md-blog-terms bdi")).toEqual(["boissons"]);
    expect(feedTitles("/fr/rss.xml")).toEqual(["Le thé", "Le café"]);
    expect(parseRssFeed(read("/fr/rss.xml"))).toMatchObject({ title: "Feuilles", language: "fr" });
    expect(hrefs(THE, ".md-blog-neighbours a, .md-blog-related a")).toEqual(Array(2).fill(`${BLOG}/fr/2020/coffee/`));
    expect(hrefs(SHAY, ".md-blog-neighbours a")).toEqual([]);
  });

  it("has its own title, texts, dates, quotes and direction", () => {
    expect(texts("/fr/archive/", "title")).toEqual(["Tout · Feuilles"]);
    expect(texts(THE, ".md-blog-navigation a")).toEqual(expect.arrayContaining(["Tout", "Étiquettes", "À propos"]));
    expect(texts(THE, ".md-blog-page-header time")).toEqual(["2 mars 2020"]);
    expect(texts(THE, ".md-blog-prose")[0]).toMatch(/«\sbouilloire\s»/);
    expect(one(read("/ar/404.html"), "html")).toMatchObject({ lang: "ar", dir: "rtl" });
    expect(texts("/fr/contact/", "title, .md-blog-skip-link")).toEqual(["Contact · Feuilles", "Aller au contenu"]);
  });

  it("loads no other language's texts", async () => {
    const { page, errors } = await site.open(`/blog${THE}`);
    await elementsReady(page);
    const loaded = await page.evaluate(() => performance.getEntriesByType("resource").map(({ name }) => name));
    const own = loaded.filter((url) => /\.js(on)?$/.test(url) && !/page-data\/blog\/(?!fr\/)/.test(url));
    const bodies = [read(THE), ...(await Promise.all(own.map(async (url) => (await fetch(url)).text())))].join();
    expect(bodies).toContain("Aller au contenu");
    expect(bodies).not.toMatch(/Skip to the content|انتقل إلى المحتوى/);
    expect(errors).toEqual([]);
  });

  it("searches its own posts, also after the router has led to it", async () => {
    const { page, errors } = await site.open("/blog/search/?q=kettle");
    await page.getByText("2 results").waitFor();
    // With a query, the switch would load the page anew.
    await page.fill("main input", "");
    await page.waitForURL("**/search/");
    await page.click(".md-blog-language-switch summary");
    await page.click("header a[hreflang=fr]");
    await page.waitForSelector("html[lang=fr]");
    await page.fill("main input", "bouilloire");
    await page.getByText("1 résultat").waitFor();
    expect(await page.title()).toMatch(/Feuilles$/);
    expect(errors).toEqual([]);
  });
});

describe("the header and footer", () => checkHeader(() => site));

describe("translations", () => {
  const named = [`en ${URL}${TEA}`, `fr ${URL}${THE}`, `ar ${URL}${SHAY}`, `x-default ${URL}${TEA}`];

  it.each([TEA, THE, SHAY])("%s names them all, in its head and in the sitemap", (path) => {
    expect(alternates(path)).toEqual(named);
    const [, block = ""] = readBuilt(root, "/sitemap.xml").split(`<loc>${URL}${path}</loc>`);
    const links = block.split("</url>")[0]!.matchAll(/hreflang="(.+?)" href="(.+?)"/g);
    expect(Array.from(links, ([, lang, href]) => `${lang} ${href}`)).toEqual(named);
  });

  it("the switch leads to one, or else home", () => {
    expect(hrefs("/2020/coffee/", "header a[hreflang]")).toEqual([`${BLOG}/fr/2020/coffee/`, `${BLOG}/ar/`]);
  });

  it("a link leads to the reader's language where it can", () => {
    expect(hrefs(THE, ".md-blog-prose a")).toEqual(["/fr/2020/coffee/", "/2020/water/", TEA].map((to) => BLOG + to));
  });

  it("a draft is nowhere", () => {
    const files = listFiles(`${root}/public`).filter((name) => /\.(html|json|xml)$/.test(name));
    expect(files.filter((name) => /zanzibar/i.test(name + readBuilt(root, name)))).toEqual([]);
    expect(alternates("/2020/water/")).toEqual([]);
  });
});

it("authors have pages, which bylines and JSON-LD lead to", () => {
  expect(texts(THE, ".p-author")).toEqual(["Guest Writer", "Host", "Passer-by"]);
  expect(hrefs(THE, ".p-author a")).toEqual([`${BLOG}/fr/authors/guest/`, `${BLOG}/fr/authors/host/`]);
  expect(JSON.parse(texts(TEA, "script[type*=json]")[0] as string).author.map(({ url }) => url)).toEqual([
    `${URL}/authors/guest/`,
    `${URL}/authors/host/`,
    undefined,
  ]);
  expect(texts("/fr/authors/host/", ".md-blog-lead, h2")).toEqual(["Tient le blog.", "Le thé", "Le café"]);
  expect(feedTitles("/authors/guest/rss.xml")).toEqual(["Tea"]);
  expect(read("/rss.xml")).toMatch(/Guest Writer[^]*Host[^]*Passer-by/);
});

it("a pinned post leads the home page alone", () => {
  expect(texts("/", ".md-blog-post-card-title, .md-blog-pinned")).toEqual(["Water", "Pinned", "Tea"]);
  expect(texts("/archive/", ".md-blog-post-links a")).toEqual(["Tea", "Coffee", "Reprint", "Water"]);
  expect(feedTitles("/rss.xml")).toEqual(["Tea", "Coffee", "Reprint", "Water"]);
});

it("the sitemap has no reprint, search page or 404 page", () => {
  expect(hrefs("/2020/reprint/", "link[rel=canonical]")).toEqual(["https://example.org/first/"]);
  expect(readBuilt(root, "/sitemap.xml")).not.toMatch(/reprint|search|404/);
});

it("a post can be shared and edited, with no request to anyone", async () => {
  expect(hrefs(THE, ".md-blog-edit a")).toEqual(["https://example.org/edit/main/content/posts/tea/index.fr.md"]);
  const { page, foreignRequests } = await site.open(`/blog${TEA}`, {
    permissions: ["clipboard-read", "clipboard-write"],
  });
  await page.click("md-blog-copy-link a[aria-live]");
  await page.locator("md-blog-copy-link").getByText("Copied").waitFor();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(URL + TEA);
  expect(foreignRequests).toEqual([]);
});

it.each([THE, SHAY, "/ar/authors/guest/"])("%s fits a small phone, with its menu open", async (path) => {
  const { page } = await site.open(`/blog${path}`, { width: 320 });
  await elementsReady(page);
  expect(await axeFindings(page)).toEqual([]);
  await page.click(".md-blog-language-switch summary");
  const { x, width } = await boxOf(page, ".md-blog-language-switch ul");
  expect([x >= 0, x + width <= 320, await sidewaysScroll(page)]).toEqual([true, true, 0]);
});
