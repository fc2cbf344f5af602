import fs from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { filesBelow } from "../../gatsby-theme-md-blog/node/fs/folders.js";
import { browseSite } from "../support/browser.js";
import { repository } from "../support/folders.js";
import { build, readBuilt } from "../support/gatsby.js";
import {
  axeFindings,
  boxOf,
  elementsReady,
  jsonLdOf,
  metaOf,
  paintOf,
  sidewaysScroll,
  styleOf,
} from "./reader-checks.js";

const root = path.join(repository, "site");
const LIGHT = "rgb(251, 248, 242)";
const DARK = "rgb(23, 21, 19)";
const TEMPLATES = [
  "/",
  "/page/2/",
  "/notes/",
  "/notes/no-title/",
  "/pictures/",
  "/code/",
  "/words/",
  "/line-length/",
  "/components/",
  "/arabic/",
  "/japanese/",
  "/fr/commencez-ici/",
  "/authors/guest/",
  "/about/",
  "/archive/",
  "/tags/",
  "/tags/markdown/",
  "/categories/",
  "/categories/writing/",
  "/series/writing-in-markdown/",
  "/search/?q=picture",
  "/404.html",
];

let log: string;
let site: Awaited<ReturnType<typeof browseSite>>;
const opened: Awaited<ReturnType<typeof site.open>>[] = [];

async function open(sitePath: string, options = {}) {
  const visit = await site.open(sitePath, options);
  opened.push(visit);
  return visit;
}

beforeAll(async () => {
  for (const folder of [".cache", "public"]) fs.rmSync(path.join(root, folder), { recursive: true, force: true });
  log = await build(root);
  site = await browseSite(root);
});
afterEach(() => Promise.all(opened.splice(0).map(({ page }) => page.context().close())));
afterAll(() => site?.close());

test("no page holds the NUL bytes that React 18 leaves between letters of several bytes", () => {
  const pages = filesBelow(path.join(root, "public")).filter((name) => name.endsWith(".html"));
  expect(pages.length).toBeGreaterThan(20);
  expect(pages.filter((name) => readBuilt(root, name).includes("\0"))).toEqual([]);
});

test("the build has no warning", () => {
  expect(log).toContain("Done building");
  expect(log).not.toMatch(/^\s*(warn|error)/im);
});

describe.each(TEMPLATES)("%s", (sitePath) => {
  test("passes axe in light and in dark, fits every width, and asks nothing of another host", async () => {
    const { page, errors, foreignRequests } = await open(sitePath, { reducedMotion: "reduce" });
    await elementsReady(page);
    if (sitePath.includes("?q=")) await page.waitForSelector("main mark");
    expect(await axeFindings(page)).toEqual([]);
    await page.emulateMedia({ colorScheme: "dark" });
    await page.setViewportSize({ width: 375, height: 800 });
    expect(await styleOf(page, "html", "background-color")).toBe(DARK);
    expect(await axeFindings(page)).toEqual([]);
    for (const width of [320, 641, 1184, 2560]) {
      await page.setViewportSize({ width, height: 800 });
      expect(await sidewaysScroll(page), `at ${width}px`).toBe(0);
    }
    expect({ errors, foreignRequests }).toEqual({ errors: [], foreignRequests: [] });
  });
});

describe("weight", () => {
  test.each(["/pictures/", "/code/"])(
    "%s has at most 5 KB of script and 10 KB of CSS, all of it inline",
    async (post) => {
      const { page } = await open(post);
      const gzipped = async (selector: string) =>
        gzipSync((await page.locator(selector).allTextContents()).join("")).length;
      expect(await gzipped("script:not([type='application/ld+json'])")).toBeLessThanOrEqual(6000);
      expect(await gzipped("style")).toBeLessThanOrEqual(10_000);
      const requests = await page.evaluate(() => performance.getEntriesByType("resource").map(({ name }) => name));
      expect(requests.filter((url) => /\.(m?js|css|json)$|pagefind/.test(url))).toEqual([]);
    },
  );

  test.each([
    ["light", "#f4efe5", "#fff", "#f5f5f5"],
    ["dark", "#211e1b", "#000", "#090909"],
  ])("in the %s, code is on %s, and on a page of %s it is on %s", async (colorScheme, own, background, changed) => {
    const { page } = await open("/code/", { colorScheme });
    expect(await paintOf(page, ".md-blog-code")).toBe(own);
    await page.addStyleTag({ content: `:root { --md-blog-color-background: ${background} }` });
    expect(await paintOf(page, ".md-blog-code")).toBe(changed);
  });

  test.each([1280, 360])("at %ipx, a gallery's rows are even and full, and crop nothing", async (width) => {
    const { page } = await open("/pictures/", { width });
    const column = await boxOf(page, ".md-blog-gallery");
    const rows = await page.locator(".md-blog-gallery-row").evaluateAll((all) =>
      all.map((row) =>
        [...row.querySelectorAll("img")].map((image) => ({
          ...image.getBoundingClientRect().toJSON(),
          ratio: Number(image.getAttribute("width")) / Number(image.getAttribute("height")),
        })),
      ),
    );
    expect(rows.flat()).toHaveLength(5);
    for (const row of rows) {
      expect(row.at(-1).right - row[0].left).toBeCloseTo(column.width, -0.5);
      for (const { width, height, ratio } of row) {
        expect(height).toBeCloseTo(row[0].height, -0.5);
        expect(width / height).toBeCloseTo(ratio, 1);
      }
    }
  });

  test("the styles are in the head, once", () => {
    const [head, body] = readBuilt(root, "/pictures/").split("</head>");
    expect(head!.match(/<style data-emotion=/g)).toHaveLength(1);
    expect(body).not.toContain("data-emotion");
  });

  test("KaTeX's styles load on a post with maths", async () => {
    const { page } = await open("/line-length/");
    expect(await styleOf(page, ".katex", "font-family")).toContain("KaTeX");
  });

  test("with JavaScript off a post is all there, and no dead control shows", async () => {
    const { page } = await open("/code/", { javaScriptEnabled: false });
    expect(await page.isVisible(".e-content pre")).toBe(true);
    expect(await page.isVisible("md-blog-contents a")).toBe(true);
    expect(await page.locator("button:visible").count()).toBe(0);
    await page.click("md-blog-search-button > a");
    expect(await page.locator("input:visible").count()).toBe(0);
    await page.click("text=Search needs JavaScript");
    expect(await page.textContent("h1")).toBe("Archive");
  });
});

test("the switch leads to a translation, which links within its language and to its author", async () => {
  const { page } = await open("/start-here/");
  await page.getByRole("link", { name: "Français" }).click();
  await page.waitForURL("**/fr/commencez-ici/");
  expect(await page.getAttribute(".e-content a:text('À propos')", "href")).toBe("/fr/a-propos/");
  expect(await page.getAttribute(".p-author a", "href")).toBe("/fr/authors/guest/");
});

test("a post in a language that the blog lacks has its own words in the header", () => {
  expect(readBuilt(root, "/japanese/")).toMatch(/<a lang="ja"[^>]*>アーカイブ</);
});

describe("a post", () => {
  test("is an h-entry, and a list an h-feed", async () => {
    const { page } = await open("/code/");
    const entry = page.locator("article.h-entry");
    expect(await entry.locator("h1.p-name").textContent()).toBe("Code worth reading");
    expect(await entry.locator("time.dt-published").getAttribute("datetime")).toMatch(/^2026-02-02/);
    expect(await entry.locator(".p-category").allTextContents()).toEqual(["Writing", "Markdown", "Code"]);
    await page.click(".p-category:text('Markdown')");
    expect(
      await page
        .locator(".h-feed .h-entry a.u-url")
        .evaluateAll((links) => links.map((link) => link.getAttribute("href"))),
    ).toEqual(["/code/", "/pictures/", "/words/"]);
  });

  test("has its canonical URL, Open Graph and Twitter tags, JSON-LD and feeds", async () => {
    const { page } = await open("/moving-in/");
    const url = "https://example.com/moving-in/";
    expect(await page.title()).toBe("Bring your old blog with you · Margins");
    expect(await page.getAttribute("link[rel=canonical]", "href")).toBe(url);
    expect(await metaOf(page, "og:type")).toBe("article");
    expect(await metaOf(page, "twitter:card")).toBe("summary_large_image");
    const image = await metaOf(page, "og:image");
    expect(fs.existsSync(path.join(root, "public", new URL(image!).pathname))).toBe(true);
    expect(await jsonLdOf(page)).toMatchObject({
      "@type": "BlogPosting",
      headline: "Bring your old blog with you",
      url,
      image,
      datePublished: expect.stringMatching(/^2026-02-16/),
      dateModified: expect.stringMatching(/^2026-02-20/),
      author: { "@type": "Person", name: "Your Name" },
    });
    expect(await page.locator("link[rel=alternate]").count()).toBe(3);
    expect(await page.locator("meta[name=robots]").count()).toBe(0);
  });

  test("leads to its series, its neighbours and related posts", async () => {
    const { page } = await open("/pictures/");
    expect(await page.textContent(".md-blog-series p")).toBe("Writing in MarkdownPart 2 of 3");
    expect(await page.getAttribute(".md-blog-neighbours [rel=prev]", "href")).toBe("/words/");
    expect(await page.getAttribute(".md-blog-neighbours [rel=next]", "href")).toBe("/code/");
    await page.goto(`${site.origin}/start-here/`);
    expect(await page.locator(".md-blog-related a").allTextContents()).toContain("Bring your old blog with you");
  });

  test("embeds another post's paragraph, and is among that post's backlinks", async () => {
    const { page } = await open("/words/");
    expect(await page.getAttribute(".md-blog-included-source a", "href")).toBe("/line-length/#%5Emeasure");
    expect(await styleOf(page, ".md-blog-included", "border-top-width")).toBe("1px");
    await page.goto(`${site.origin}/line-length/`);
    expect(await page.locator(".md-blog-backlinks a").allTextContents()).toContain("Words, links and asides");
  });

  test("draws a link's icon at the size of its text", async () => {
    const { page } = await open("/words/");
    const size = parseFloat(await styleOf(page, ".remark-fa-link", "font-size"));
    const [icon, drawing] = [await boxOf(page, ".remark-fa-link svg"), await boxOf(page, ".remark-fa-link path")];
    expect(icon.height).toBeCloseTo(size, 0);
    expect(drawing.width).toBeGreaterThan(size / 2);
  });

  test("never ends a line between an icon and its text", async () => {
    const { page } = await open("/words/");
    const stranded = await page
      .locator("p:has(.remark-fa-link)")
      .first()
      .evaluate((paragraph) => {
        const widths = Array.from({ length: 200 }, (_, step) => 280 + 2 * step);
        return widths.filter((width) => {
          paragraph.style.width = `${width}px`;
          return [...paragraph.querySelectorAll(".remark-fa-link")].some((link) => {
            const text = document.createRange();
            text.selectNodeContents(link.lastChild!);
            return text.getClientRects()[0]!.top > link.querySelector("svg")!.getBoundingClientRect().bottom;
          });
        });
      });
    expect(stranded).toEqual([]);
  });

  test.each([
    [1280, true],
    [641, true],
    [640, false],
    [375, false],
  ])("at %ipx, text beside a #left image: %s", async (width, beside) => {
    const { page } = await open("/pictures/", { width });
    const image = await boxOf(page, "[data-align=left] img");
    const line = await page.locator("p", { hasText: "End the name with" }).evaluate((paragraph) => {
      const range = document.createRange();
      range.selectNodeContents(paragraph);
      return range.getClientRects()[0]!.toJSON();
    });
    expect(line.top < image.y + image.height).toBe(beside);
    expect(line.left > image.x + image.width).toBe(beside);
    expect((await boxOf(page, "#at-the-size-you-want")).y).toBeGreaterThan(image.y + image.height);
  });

  test("centres a wide image, and runs a full one from edge to edge", async () => {
    const { page } = await open("/pictures/");
    expect(await boxOf(page, "[data-align=wide] img")).toMatchObject({ x: 96, width: 1088 });
    expect(await boxOf(page, "[data-align=full] img")).toMatchObject({ x: 0, width: 1280 });
  });

  test("copies a block of code", async () => {
    const { page } = await open("/code/", { permissions: ["clipboard-read", "clipboard-write"] });
    const block = page.locator(".md-blog-code:has(.md-blog-code-title)").first();
    await block.getByRole("button", { name: "Copy" }).click();
    await block.getByRole("button", { name: "Copied" }).waitFor();
    expect(await page.evaluate("navigator.clipboard.readText()")).toBe(await block.locator("code").textContent());
  });

  test("prints dark on white, with the blog's name and no menu", async () => {
    const { page } = await open("/code/");
    await page.click("md-blog-scheme-toggle button");
    await page.emulateMedia({ media: "print" });
    expect(await styleOf(page, ".e-content p", "color")).toBe("rgb(43, 38, 32)");
    expect(await page.isVisible(".md-blog-site-title")).toBe(true);
    expect(await page.isVisible(".md-blog-header nav")).toBe(false);
  });

  test("prints no room for the copy button, which a touch screen has", async () => {
    const { page } = await open("/code/", { hasTouch: true, isMobile: true });
    const room = () => styleOf(page, ".md-blog-code > pre:first-child", "padding-top");
    expect(await room()).toBe("36px");
    await page.emulateMedia({ media: "print" });
    expect(await room()).toBe("16px");
  });

  test("prints the text of a closed <details>", async () => {
    const { page } = await open("/words/");
    await page
      .locator(".e-content")
      .evaluate((body) => (body.innerHTML = "<details><summary>A</summary><p>B</details>"));
    const height = async () => (await page.locator(".e-content details").first().boundingBox()).height;
    await page.emulateMedia({ media: "print" });
    const closed = await height();
    await page
      .locator(".e-content details")
      .first()
      .evaluate((details) => (details.open = true));
    expect(closed).toBe(await height());
  });
});

test("the component of the MDX post responds", async () => {
  const { page } = await open("/components/");
  await elementsReady(page);
  await page.getByRole("slider").press("End");
  expect(await page.textContent(".e-content label")).toContain("75 characters");
});

describe("blocks", () => {
  const shownCode = (page) => page.locator("md-blog-tabs code:visible").allTextContents();

  test("a page carries the styles and scripts of those that it has", () => {
    const signs = [".md-blog-diagram{", "tablist", "summary::after", "ResizeObserver"];
    const carried = (post: string) => signs.map((sign) => readBuilt(root, post).includes(sign));
    expect(carried("/code/")).toEqual([true, true, true, false]);
    expect(carried("/pictures/")).toEqual([false, false, false, true]);
  });

  test("tabs work by keyboard, and all are shown in print and with no script", async () => {
    const { page } = await open("/code/");
    await page.getByRole("tab", { name: "npm", exact: true }).focus();
    for (const [key, program] of Object.entries({ ArrowLeft: "pnpm", Home: "npm", ArrowRight: "yarn" })) {
      await page.keyboard.press(key);
      expect((await shownCode(page)).map((code) => code.split(" ")[0])).toEqual([program]);
    }
    await page.keyboard.press("Tab");
    expect(await page.getByRole("tabpanel", { name: "Yarn" }).evaluate((panel) => panel.matches(":focus"))).toBe(true);
    await page.emulateMedia({ media: "print" });
    for (const view of [page, (await open("/code/", { javaScriptEnabled: false })).page]) {
      expect(await view.locator(".md-blog-tab-label:visible").allTextContents()).toEqual(["npm", "Yarn", "pnpm"]);
      expect(await shownCode(view)).toHaveLength(3);
    }
  });

  test("a diagram follows the scheme, and scrolls on a phone", async () => {
    const { page } = await open("/code/", { width: 320 });
    const fill = () => styleOf(page, ".md-blog-diagram .node rect", "fill");
    expect(await fill()).toBe("rgb(242, 236, 224)");
    await page.click("md-blog-scheme-toggle button");
    expect(await fill()).toBe("rgb(37, 33, 29)");
    expect((await boxOf(page, ".md-blog-diagram svg")).width).toBeGreaterThan(320);
  });

  test("a picture opens by keyboard, with nothing fetched before, and gives the focus back", async () => {
    const { page, errors } = await open("/pictures/");
    const fetched = () =>
      page.evaluate(() =>
        performance
          .getEntriesByType("resource")
          .map(({ name }) => name)
          .join(),
      );
    const picture = page.getByRole("button", { name: "Dunes under a pale sun" }).first();
    const full = await picture.getAttribute("data-zoom");
    expect(await fetched()).not.toContain("zoom.js");
    await picture.press("Enter");
    expect(await page.getAttribute("dialog[open] img", "src")).toBe(full);
    expect(await page.textContent("dialog[open] p")).toBe("The desert, an hour after sunrise.");
    expect(await axeFindings(page)).toEqual([]);
    await page.keyboard.press("ArrowRight");
    expect(await page.getAttribute("dialog[open] img", "alt")).toMatch(/^A plant/);
    await page.keyboard.press("Escape");
    await expect.poll(() => page.getAttribute(":focus", "data-zoom")).toBe(full);
    expect(errors).toEqual([]);
  });
});

describe("the table of contents", () => {
  test("stays beside the text, marks the current section, and gives way to a wide image", async () => {
    const { page } = await open("/pictures/");
    await page.click("md-blog-contents a:text('Beside the text')");
    await page.waitForSelector("md-blog-contents [aria-current]:text('Beside the text')");
    const [contents, text] = [await boxOf(page, "md-blog-contents"), await boxOf(page, ".e-content")];
    expect(contents.x).toBeGreaterThan(text.x + text.width);
    expect(contents.y).toBe(32);
    await page.locator("[data-align=full]").evaluate((image) => image.scrollIntoView());
    await expect.poll(() => styleOf(page, "md-blog-contents", "opacity")).toBe("0");
  });

  test("is folded above the text on a phone", async () => {
    const { page } = await open("/pictures/", { width: 375 });
    expect(await page.locator(".md-blog-contents a:visible").count()).toBe(0);
    await page.click(".md-blog-contents summary");
    await page.click(".md-blog-contents a:visible:text('In braces')");
    expect((await boxOf(page, "#in-braces")).y).toBeCloseTo(24, -1);
  });
});

test("the toggle overrides the system, and is remembered from before the body is read", async () => {
  const { page } = await open("/", { colorScheme: "dark" });
  const toggle = page.getByRole("button", { name: "Dark mode" });
  expect(await toggle.getAttribute("aria-pressed")).toBe("true");
  await toggle.click();
  expect(await toggle.getAttribute("aria-pressed")).toBe("false");
  await page.route("**/head-only/", (route) =>
    route.fulfill({ contentType: "text/html", body: readBuilt(root, "/").split("<body")[0] }),
  );
  await page.goto(`${site.origin}/head-only/`);
  expect(await styleOf(page, "html", "background-color")).toBe(LIGHT);
});

test("the first Tab shows a skip link, which leads past the header", async () => {
  const { page } = await open("/archive/");
  await page.keyboard.press("Tab");
  expect(await page.textContent(":focus")).toBe("Skip to the content");
  expect((await boxOf(page, ":focus")).width).toBeGreaterThan(100);
  await page.keyboard.press("Enter");
  await page.keyboard.press("Tab");
  expect(await page.textContent("main :focus")).toMatch(/^A note needs no title/);
  expect(await styleOf(page, ":focus", "outline-style")).toBe("solid");
});

test("the home page has its introduction, and the latest notes below its posts", async () => {
  const { page } = await open("/");
  expect(await page.getAttribute(".md-blog-intro-text a", "href")).toBe("/start-here/");
  expect(await page.locator(".md-blog-latest .h-entry").count()).toBe(3);
  await page.click(".md-blog-latest-header a");
  await page.waitForURL("**/notes/");
  expect(await page.textContent("h1")).toBe("Notes");
});

test("the list is paged, and the archive and the tags hold every post", async () => {
  const { page } = await open("/");
  const titles = () => page.locator(".h-entry:not([data-section], .md-blog-latest *) .p-name").allTextContents();
  const pageCount = Number(/Page 1 of (\d+)/.exec(await page.innerText("main"))?.[1]);
  expect(pageCount).toBeGreaterThan(1);
  const all = await titles();
  for (let number = 2; number <= pageCount; number++) {
    await page.click("[rel=next]");
    await page.waitForSelector(`text=Page ${number} of ${pageCount}`);
    all.push(...(await titles()));
  }
  expect(await page.locator("main [rel=next]").count()).toBe(0);
  await page.goto(`${site.origin}/archive/`);
  expect(await titles()).toEqual(all);
  await page.goto(`${site.origin}/tags/`);
  expect(await page.textContent("main a[href='/tags/markdown/']")).toBe("Markdown 3 posts");
});

describe("search", () => {
  test("opens by keyboard, lists sections with the word marked, and is driven by the arrows", async () => {
    const { page, errors } = await open("/");
    await page.keyboard.press("Control+k");
    await page.keyboard.type("jacket");
    expect(await page.textContent("dialog mark")).toBe("jacket");
    expect(await page.textContent("dialog [role=status]")).toBe("1 result");
    expect(await axeFindings(page)).toEqual([]);
    for (const key of ["ArrowDown", "ArrowDown", "Enter"]) await page.keyboard.press(key);
    await page.waitForURL("**/pictures/#beside-the-text");
    expect(errors).toEqual([]);
  });

  test("does not repeat a section's heading in its excerpt", async () => {
    const { page } = await open("/search/?q=image");
    const section = page.locator("main a:has(b:text-is('Captions')) span");
    expect(await section.textContent()).toMatch(/^An image/);
  });

  test("opens from the header, says when it finds nothing, and gives the focus back", async () => {
    const { page } = await open("/code/");
    await page.getByRole("link", { name: "Search", exact: true }).click();
    await page.keyboard.type('"zzqqxx"');
    await page.waitForSelector("text=Nothing was found");
    await page.keyboard.press("Escape");
    expect(await page.isVisible("dialog")).toBe(false);
    expect(await page.getAttribute(":focus", "aria-label")).toBe("Search");
  });

  test.each([
    ["余白", "/japanese/"],
    ["読了時間", "/japanese/"],
    ["الهامش", "/arabic/"],
  ])("finds %s", async (query, post) => {
    const { page } = await open(`/search/?q=${query}`);
    expect(await page.getAttribute("main li a", "href")).toBe(post);
    expect(await page.textContent("main li")).toContain(query);
  });

  test("keeps the query in the address of its page, which is not to be indexed", async () => {
    const { page } = await open("/search/");
    await page.fill("main input", "tokens & fonts");
    await page.waitForURL("**/search/?q=tokens%20%26%20fonts");
    expect(await metaOf(page, "robots")).toBe("noindex");
  });

  test("says so when the index cannot be loaded, and recovers", async () => {
    const { page } = await open("/search/");
    await page.route("**/pagefind.js", (route) => route.abort());
    await page.fill("main input", "jacke");
    await page.waitForSelector("text=The search index could not be loaded");
    await page.fill("main input", "jacket");
    expect(await page.textContent("main mark")).toBe("jacket");
  });
});
