import type { Page } from "playwright-core";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { browseSite } from "../support/browser.js";
import { build, createSite } from "../support/gatsby.js";
import { picture } from "../support/markdown.js";
import { lostOnPaper } from "./layout/paper.js";
import { SCREEN_POSTS } from "./layout/posts.js";
import { loadPictures, screenFaults } from "./layout/screen-faults.js";

let site: Awaited<ReturnType<typeof browseSite>>;
let page: Page;

async function buildSite() {
  const options = { hydrate: false, search: false, socialCards: false };
  const config = {
    siteMetadata: { title: "Layout", siteUrl: "https://layout.test" },
    plugins: [{ resolve: "gatsby-theme-md-blog", options }],
  };
  const posts = Object.entries(SCREEN_POSTS);
  const root = createSite("layout", {
    "gatsby-config.mjs": `export default ${JSON.stringify(config)};`,
    "content/posts/harbour.jpg": await picture(900, 600, "jpeg"),
    ...Object.fromEntries(posts.map(([slug, text]) => [`content/posts/${slug}/index.md`, text])),
  });
  await build(root);
  return root;
}

beforeAll(async () => {
  site = await browseSite(await buildSite());
  ({ page } = await site.open("/"));
});

afterAll(() => site?.close());

async function show(slug: string, width = 1280) {
  await page.setViewportSize({ width, height: 900 });
  await page.goto(`${site.origin}/${slug}/`);
  await loadPictures(page);
}

const boxesOf = (selector: string) =>
  page.locator(selector).evaluateAll((all) => all.map((element) => element.getBoundingClientRect().toJSON()));

/** Where the text of each element is, which may be anywhere in the element's box. */
const textBoxesOf = (selector: string) =>
  page.locator(selector).evaluateAll((all) =>
    all.map((element) => {
      const range = document.createRange();
      range.selectNodeContents(element.firstChild!);
      return range.getBoundingClientRect().toJSON();
    }),
  );

describe.each([360, 768, 1280])("at %ipx", (width) => {
  test.each(Object.keys(SCREEN_POSTS))("%s holds up", async (slug) => {
    await show(slug, width);
    expect(await screenFaults(page)).toEqual([]);
  });
});

describe("on a screen", () => {
  test("a list beside a float keeps each indent", async () => {
    await show("floats");
    const [text] = await textBoxesOf("p:text-is('A line.')");
    const [first, second, third] = await textBoxesOf("li:has-text('A stop')");
    const steps = [first.left - text.left, second.left - first.left, third.left - second.left];
    expect(Math.min(...steps)).toBeGreaterThan(16);
  });

  test("pictures in a line are spaced and centred on a phone", async () => {
    await show("wide", 360);
    const [first, second] = await boxesOf("[data-width='200'] img");
    expect(second.top - first.bottom).toBeGreaterThan(4);
    expect(first.left + first.width / 2).toBeCloseTo(180, -1);
  });

  test("the values of a pandas table end where their heading does", async () => {
    await show("tables");
    const ends = (await textBoxesOf(".dataframe tr > :nth-child(2)")).map(({ right }) => Math.round(right));
    expect(ends).toEqual(Array(3).fill(ends[0]));
  });

  test("a table that fits has no cue", async () => {
    await show("tables");
    const table = page.locator(".md-blog-table:has(.dataframe)");
    const plain = await table.screenshot({ style: ".md-blog-table { background: none }" });
    expect((await table.screenshot()).equals(plain)).toBe(true);
  });

  test("Hebrew in an English post starts at the right", async () => {
    await show("directions");
    const [english, hebrew] = await textBoxesOf(".md-blog-prose > p");
    const [column] = await boxesOf(".md-blog-prose");
    expect([english.left, hebrew.right]).toEqual([expect.closeTo(column.left, 0), expect.closeTo(column.right, 0)]);
  });

  test.each(["ko-0", "korean-title"])("the Korean title of %s is cut only at spaces", async (slug) => {
    await show(slug, 360);
    const cutWords = await page.locator("h1 bdi").evaluate(({ firstChild: text }) =>
      [...text!.textContent!.matchAll(/\S+/g)].flatMap(({ 0: word, index }) => {
        const range = document.createRange();
        range.setStart(text!, index);
        range.setEnd(text!, index + word.length);
        return range.getClientRects().length > 1 ? word : [];
      }),
    );
    expect(cutWords).toEqual([]);
  });
});

describe("on paper", () => {
  test.each(["A4", "A5"])("every cell, label and formula is on %s", async (format) => {
    await show("paper");
    expect(await lostOnPaper(page, format)).toEqual([]);
  });
});
