import fs from "node:fs";
import path from "node:path";
import { gunzipSync } from "node:zlib";
import { parseAtomFeed, parseRssFeed } from "feedsmith";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { browseSite } from "../support/browser.js";
import { listFiles } from "../support/folders.js";
import { readBuilt } from "../support/gatsby.js";
import { all, one } from "../support/html.js";
import { crawl, urlsInFeed } from "./crawl.js";
import { buildPrefixedSite, HOSTILE, PREFIX } from "./prefixed-site.js";
import { serveComments } from "./service-checks.js";

const FEEDS = ["/blog/rss.xml", "/blog/atom.xml", "/blog/feed.json"];

let root: string;
let log: string;
let site: Awaited<ReturnType<typeof browseSite>>;
let files: string[];

beforeAll(async () => {
  ({ root, log } = await buildPrefixedSite("never"));
  site = await browseSite(root, PREFIX);
  files = listFiles(path.join(root, "public"));
});
afterAll(() => site?.close());

const read = (sitePath: string) => readBuilt(root, sitePath);

/** The files in `public` that have a word in their name or their bytes, compressed or not. */
function filesWith(word: string) {
  return files.filter((name) => {
    const bytes = fs.readFileSync(path.join(root, "public", name));
    const plain = bytes[0] === 0x1f && bytes[1] === 0x8b ? gunzipSync(bytes) : bytes;
    return (name + plain.toString("latin1")).toLowerCase().includes(word);
  });
}

describe("under basePath, pathPrefix and no trailing slash", () => {
  let crawled: Awaited<ReturnType<typeof crawl>>;
  beforeAll(async () => {
    crawled = await crawl(site.origin, [`${PREFIX}/blog`, `${PREFIX}/robots.txt`]);
  });

  it("no link or asset is dead", () => {
    expect(crawled.faults).toEqual([]);
  });

  it("the crawl reaches every kind of file", () => {
    const kinds = [
      /rss\.xml/,
      /feed\.json/,
      /sitemap\.xml/,
      /icon-512/,
      /social-cards/,
      /\.webp/,
      /\.woff2/,
      /map.*\.txt/,
    ];
    const pages = [
      /page\/2$/,
      /tags\/c\/page\/2$/,
      /series\//,
      /categories\/./,
      /search$/,
      /spelt-out\.html$/,
      /about$/,
    ];
    expect([...kinds, ...pages].filter((kind) => !crawled.visited.some((url) => kind.test(url)))).toEqual([]);
  });

  it("the crawl would find a fault", async () => {
    const { faults } = await crawl(site.origin, ["/blog", `${PREFIX}/blog/trip/`, `${PREFIX}/blog/trip#nowhere`]);
    expect(new Set(faults.map((fault) => fault.split(/[ :]/)[0]))).toEqual(new Set(["dead", "not", "no"]));
  });

  it("each odd tag has a page of its own", () => {
    const tags = ["C", "C#", "C++", ".NET", "Node.js", "CI/CD", "日本語", "🎉", "100%", "a?b", ".."];
    const links = all(read("/blog/trip/"), "a[href*='/tags/']");
    expect(links.map(({ text }) => text)).toEqual(tags);
    for (const { href, text } of links) {
      expect(one(read(`${decodeURIComponent(String(href)).slice(PREFIX.length)}/`), "h1").text).toContain(text);
    }
    expect(new Set(links.map(({ href }) => href)).size).toBe(tags.length);
  });

  it.each(FEEDS)("%s has only absolute URLs, and nothing of the page's own", (feed) => {
    const urls = urlsInFeed(feed, read(feed));
    expect(urls.filter((url) => !url.startsWith(`https://example.com${PREFIX}/`))).toEqual([]);
    expect(urls.some((url) => url.endsWith(".webp"))).toBe(true);
    expect(read(feed)).toContain("ferry");
    expect(read(feed)).not.toMatch(/md-blog-(anchor|copy|link-icon)|base64|katex-html/);
  });

  it("the sitemap has the site's own page, and neither the 404 page nor search", () => {
    expect(read("/sitemap.xml")).toContain(`<loc>https://example.com${PREFIX}/</loc>`);
    expect(read("/sitemap.xml")).not.toMatch(/404|search/);
  });

  it("a post shares its cover, else a card", () => {
    const shared = (page: string) => one(read(page), "meta[property='og:image']").content;
    expect(shared("/blog/trip/")).toMatch(/^https:\/\/example\.com\/prefix\/static\//);
    expect(one(read("/blog/trip/"), "meta[property='og:image:width']").content).toBe("900");
    expect(shared("/2020/spelt-out.html")).toMatch(/^https:\/\/example\.com\/prefix\/blog\/social-cards\//);
    expect(shared("/2020/spelt-out.html")).not.toBe(shared("/blog/"));
    expect(shared("/blog/日本語-の-記事/")).toBe(shared("/blog/"));
  });
});

describe("what is not public", () => {
  it("is nowhere in public: not a draft, a future post, or their tags, aliases and files", () => {
    expect(filesWith("zanzibar")).toEqual([]);
  });

  it("would be found in pages, page data, feeds and the search index", () => {
    const found = filesWith("ferry").join("\n");
    for (const place of [/trip\/index\.html/, /page-data/, /rss\.xml/, /search-index\/fragment/])
      expect(found).toMatch(place);
  });

  it("an unlisted post has its page, with noindex, and is named nowhere else", () => {
    expect(one(read("/blog/unlisted/"), "meta[name=robots]").content).toBe("noindex");
    const own = ["blog/unlisted/index.html", "page-data/blog/unlisted/page-data.json"];
    expect(filesWith("quokka")).toEqual(own);
    expect(filesWith("blog/unlisted")).toEqual(own);
  });
});

describe("an old URL", () => {
  it.each(["/old-trip/", "/2020/06/trip.html", "/blog/古い 旅"])(
    "%s leads to the post, with its query and hash",
    async (old) => {
      const { page } = await site.open(`${old}?a=1#the-way-back`);
      await page.waitForURL(/\/blog\/trip/);
      expect(page.url()).toBe(`${site.origin}${PREFIX}/blog/trip?a=1#the-way-back`);
    },
  );

  it("leads there without JavaScript too", async () => {
    const { page } = await site.open("/old-trip/", { javaScriptEnabled: false });
    await page.waitForURL(/\/blog\/trip/);
    expect(await page.textContent("h1")).toBe("The trip");
  });
});

describe("hostile text", () => {
  it("is never markup, in any page", () => {
    const pages = files.filter((name) => name.endsWith(".html") && !name.startsWith("_gatsby"));
    expect(filesWith("onerror").filter((name) => pages.includes(name)).length).toBeGreaterThan(8);
    for (const name of pages) {
      const html = read(name);
      expect(all(html, "[onerror]"), name).toEqual([]);
      for (const { type, text } of all(html, "script")) {
        if (type === "application/ld+json") expect(JSON.parse(String(text)), name).toHaveProperty("@context");
        else expect(text, name).not.toContain("alert(");
      }
    }
  });

  it("reads as it was written, in the post's page", async () => {
    const { page, errors } = await site.open("/old-hostile/");
    await page.waitForSelector("article");
    const html = await page.content();
    for (const selector of ["h1", "figcaption", ".e-content h2"]) expect(one(html, selector).text).toBe(HOSTILE);
    for (const selector of ["meta[property='og:title']", "meta[name=description]"])
      expect(one(html, selector).content).toBe(HOSTILE);
    expect(one(html, "figure img").alt).toBe(HOSTILE);
    expect(JSON.parse(String(one(html, "script[type='application/ld+json']").text)).headline).toBe(HOSTILE);
    expect(errors).toEqual([]);
  });

  it("reads as it was written, in the feeds", () => {
    expect(parseRssFeed(read("/blog/rss.xml")).items![0]).toMatchObject({
      title: HOSTILE,
      categories: [{ name: HOSTILE }],
    });
    expect(parseAtomFeed(read("/blog/atom.xml")).entries![0]!.title!.value).toBe(HOSTILE);
    const [item] = JSON.parse(read("/blog/feed.json")).items;
    expect(item).toMatchObject({ title: HOSTILE, summary: HOSTILE, authors: [{ name: HOSTILE }] });
    expect(all(item.content_html, "script, [onerror]")).toEqual([]);
  });
});

describe("search", () => {
  async function search(query: string) {
    const { page, errors } = await site.open(`/blog/search?q=${encodeURIComponent(query)}`);
    const hit = page.locator("main .md-blog-search-results > li");
    await hit.waitFor();
    return { page, errors, hit };
  }

  it("shows hostile titles, headings and code as text, and links to the post", async () => {
    const { page, errors, hit } = await search("walrus");
    expect(await hit.locator("a").first().textContent()).toBe(HOSTILE);
    expect(await hit.locator("span").textContent()).toContain('walrus <script>alert("1")</script>');
    expect(await hit.locator("script, img").count()).toBe(0);
    await hit.locator("a").last().click();
    expect(await page.textContent("h2:target")).toBe(HOSTILE);
    expect(errors).toEqual([]);
  });

  it("finds a Japanese phrase in an English blog, and shows it without spaces", async () => {
    const { hit } = await search("古い図書館");
    expect(await hit.textContent()).toContain("東京で古い図書館を探します。");
  });
});

describe("with hydrate off", () => {
  it("the build names the shadow and the plugin that need it, the shadow of nothing, and no more", () => {
    expect(log).toMatch(/slots\/after-post\.jsx:4 +useState does nothing .* `hydrate` is false/);
    expect(log).toMatch(/browser code of visit-counter \(onRouteUpdate\) .* `hydrate` is false/);
    expect(log).toMatch(
      /components\/foter\.jsx +this file shadows nothing.*\s+The nearest name is components\/footer\./,
    );
    expect(log).toContain("0 errors, 3 warnings");
  });

  it("the plugin's script stays in the blog's pages, and its browser code runs in the site's own", async () => {
    const blog = await site.open("/blog/trip");
    expect(await blog.page.evaluate("[window.counterLoaded, window.___loader]")).toEqual([true, undefined]);
    const own = await site.open("/");
    await own.page.waitForFunction("window.visitCounted");
  });
});

it("without React, runs head once, and comments.html when the reader asks, again after a failure", async () => {
  const { page, foreignRequests } = await site.open("/blog/trip");
  const status = page.locator(".md-blog-comments [role=status]");
  expect(await status.textContent()).toBe("They are loaded from talk.example.");
  expect([await page.evaluate("window.headRuns"), foreignRequests]).toEqual([1, []]);
  await page.click("text=Show the comments");
  await expect.poll(() => status.textContent()).toBe("The comments could not be loaded.");
  await serveComments(page);
  await page.click("text=Show the comments");
  await page.waitForSelector("text=Thread of /prefix/blog/trip");
  expect(read("/blog/archive/")).not.toContain("md-blog-comments-html");
});
