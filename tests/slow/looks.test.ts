import fs from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { LOOKS } from "../../gatsby-theme-md-blog/node/looks/index.js";
import { lostOnPaper } from "../sites/layout/paper.js";
import { SCREEN_POSTS } from "../sites/layout/posts.js";
import { loadPictures, screenFaults } from "../sites/layout/screen-faults.js";
import { axeFindings, paintOf, sidewaysScroll } from "../sites/reader-checks.js";
import { browseSite } from "../support/browser.js";
import { repository, writeFiles } from "../support/folders.js";
import { build, createSite, readBuilt } from "../support/gatsby.js";
import { picture } from "../support/markdown.js";

// One site is built in each look in turn, so a page that kept anything of the look before would fail too.

const config = `export default {
  siteMetadata: { title: "Margins", description: "Notes.", siteUrl: "https://example.com", author: { name: "Your Name", avatar: "me.png" }, social: [{ label: "GitHub", url: "https://github.com/" }] },
  plugins: [{ resolve: "gatsby-theme-md-blog", options: {
    look: process.env.LOOK, hydrate: false, intros: true, postsPerPage: 3, languages: ["fr"], markdown: { mdx: true },
    sections: { notes: { list: "full" }, trials: { list: "compact" }, work: { list: "grid" }, essays: { list: "list" } },
    newsletter: { action: "https://example.com/subscribe" }, footer: "A *line*.",
  } }],
};`;

const LISTS = ["/", "/page/2/", "/notes/", "/trials/", "/work/", "/essays/", "/tags/markdown/", "/authors/guest/"];
const POSTS = ["/start-here/", "/code/", "/pictures/", "/arabic/", "/work/long/", "/notes/no-title/"];
const OTHERS = ["/about/", "/archive/", "/tags/", "/search/?q=picture", "/404.html"];

const shiftOf = (page) =>
  page.evaluate(async () => {
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    const observer = new PerformanceObserver(() => {});
    observer.observe({ type: "layout-shift", buffered: true });
    return observer.takeRecords().reduce((sum, shift) => sum + shift.value, 0);
  });

let root: string;

beforeAll(async () => {
  const long = `---\ntitle: ${"A very long title ".repeat(9)}\ndate: 2020-01-02\ntags: [markdown]\n---\nText.`;
  root = createSite("looks", { "gatsby-config.mjs": config });
  fs.cpSync(path.join(repository, "content"), path.join(root, "content"), { recursive: true });
  writeFiles(path.join(root, "content"), {
    "assets/me.png": await picture(300, 300),
    "trials/harbour.jpg": await picture(900, 600, "jpeg"),
    ...Object.fromEntries(Object.entries(SCREEN_POSTS).map(([slug, text]) => [`trials/${slug}/index.md`, text])),
    "work/long.md": long,
    "work/covered.md": "---\ndate: 2020-01-03\ncover: ../trials/harbour.jpg\n---\nText.",
    "essays/only.md": long,
  });
});

describe.each(["clean", "magazine", "terminal"])("%s", (look) => {
  let site: Awaited<ReturnType<typeof browseSite>>;
  beforeAll(async () => {
    await build(root, { env: { LOOK: look } });
    site = await browseSite(root);
  });
  afterAll(() => site?.close());

  /** What `check` finds on each of these pages, with the page's path before it. */
  async function faultsOn(paths: string[], options: object, check) {
    const { page, errors } = await site.open("/", options);
    const faults: string[] = [];
    for (const sitePath of paths) {
      await page.goto(site.origin + sitePath);
      faults.push(...(await check(page)).map((fault) => `${sitePath} ${fault}`));
    }
    await page.context().close();
    return [...faults, ...errors];
  }

  test.each([
    [1280, "light"],
    [360, "dark"],
  ])(
    "at %ipx in the %s, every page passes axe, and neither shifts nor scrolls sideways",
    async (width, colorScheme) => {
      const faults = await faultsOn([...LISTS, ...POSTS, ...OTHERS], { width, colorScheme }, async (page) => {
        const findings = await axeFindings(page);
        // A busy machine may paint a page before it is all parsed. A shift of the theme's own comes every time.
        let shift = page.url().includes("?q=") ? 0 : await shiftOf(page);
        for (let retry = 0; shift > 0 && retry < 3; retry++) shift = await page.reload().then(() => shiftOf(page));
        return [
          ...findings,
          ...(shift > 0.005 ? [`shifts by ${shift}`] : []),
          ...((await sidewaysScroll(page)) > 0 ? ["scrolls"] : []),
        ];
      });
      expect(faults).toEqual([]);
    },
  );

  const trials = Object.keys(SCREEN_POSTS).map((slug) => `/trials/${slug}/`);

  test.each([360, 768, 1280])("at %ipx, floats, tables and formulas hold up", async (width) => {
    const check = async (page) => (await loadPictures(page), screenFaults(page));
    expect(await faultsOn(trials, { width }, check)).toEqual([]);
  });

  test("a table's text keeps clear of a frame around it, and a rule can take a list's markers away", async () => {
    const { page } = await site.open("/start-here/");
    const found = await page.$eval(".md-blog-prose", (prose) => {
      prose.innerHTML = `<div class="md-blog-table"><table><tr><td>a<td>b</table></div><ul style="list-style: none"><li>c</ul>`;
      const [frame, cell, item] = [".md-blog-table", "td", "li"].map((part) => prose.querySelector(part));
      return {
        isFramed: [frame, cell].some((box) => getComputedStyle(box).borderLeftWidth !== "0px"),
        isPadded: getComputedStyle(cell).paddingLeft !== "0px",
        marker: getComputedStyle(item, "::marker").content,
      };
    });
    expect(found).toMatchObject({ isPadded: found.isFramed, marker: "normal" });
  });

  test("nothing is lost on paper", async () => {
    expect(await faultsOn(["/trials/paper/"], {}, (page) => lostOnPaper(page, "A4"))).toEqual([]);
  });

  test.each(["light", "dark"])("the page and its code have the look's %s colours", async (colorScheme) => {
    const { page } = await site.open("/code/", { colorScheme });
    const { colorBackground, codeBackground } = LOOKS[look].tokens;
    expect(await paintOf(page, "html")).toBe(colorBackground[colorScheme]);
    expect(await paintOf(page, ".md-blog-code")).toBe(codeBackground[colorScheme]);
  });

  test("the home page has what this look is known for", async () => {
    const { page } = await site.open("/");
    const parts = {
      clean: [".md-blog-portrait", ".md-blog-welcome-links a", ".md-blog-post-card-tags a"],
      magazine: [".md-blog-grid [data-featured] img"],
      terminal: [".md-blog-compact-list time:text-is('2026-03-02')", ".md-blog-line-tags"],
    };
    for (const part of parts[look]) expect(await page.locator(part).first().isVisible(), part).toBe(true);
  });

  test("a post keeps within its budgets", () => {
    const html = readBuilt(root, "/start-here/");
    const gzipped = (tag: RegExp) => gzipSync([...html.matchAll(tag)].map(([, text]) => text).join("")).length;
    expect(gzipped(/<style[^>]*>(.*?)<\/style>/gs)).toBeLessThanOrEqual(10_000);
    expect(gzipped(/<script(?: type="module")?>(.*?)<\/script>/gs)).toBeLessThanOrEqual(6000);
    const [ofLists, ribbon] = [/data-md-blog-extra="lookLists"/, /polygon\(0 0, ?100% 0, ?100% 100%, ?50%/];
    expect([ofLists.test(readBuilt(root, "/")), ofLists.test(html), ribbon.test(html)]).toEqual([true, false, false]);
  });
});
