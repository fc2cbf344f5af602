import fs from "node:fs";
import path from "node:path";
import axe from "axe-core";
import sharp from "sharp";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { browseSite } from "../support/browser.js";
import { repository, writeFiles } from "../support/folders.js";
import { FRAMEWORKS } from "../support/frameworks.js";
import { build, createSite, readBuilt } from "../support/gatsby.js";

// Tailwind 4 goes through each build. The other frameworks take its place in the built pages.
const root = createSite("in-layout", { "src/site.css": FRAMEWORKS["Tailwind 4"] });
const POST = "/blog/forge/";
const NAMES = Object.keys(FRAMEWORKS);
let site;
let log: string;
const pages: { close(): Promise<void> }[] = [];

afterEach(() => Promise.all(pages.splice(0).map((page) => page.close())));

beforeAll(() =>
  sharp({ create: { width: 1600, height: 800, channels: 3, background: "#68a" } }).toFile(
    path.join(root, "content/posts/anvil.png"),
  ),
);

/** Opens a page with a framework's CSS, or with none, between two more stylesheets of the site's. */
async function open(sitePath: string, framework?: string, { first = "", last = "", ...options } = {}) {
  const opened = await site.open(sitePath, { reducedMotion: "reduce", ...options });
  pages.push(opened.page);
  await opened.page.waitForFunction(() => (window as never)["___navigate"]);
  await opened.page.$eval(
    "[data-identity=gatsby-global-css]",
    (style, [css, last]) => (style.textContent = (css ?? style.textContent) + last),
    [framework === "Tailwind 4" ? null : first + (FRAMEWORKS[framework!] ?? ""), last],
  );
  return opened;
}

/** The computed styles of all that matches, and of its `::before`. */
const stylesOf = (page, selector: string, names = /^(?!--|-webkit-locale)/) =>
  page.$$eval(
    selector,
    (all, names) =>
      all.flatMap((element) =>
        ["", "::before"].flatMap((part) => {
          const style = getComputedStyle(element, part);
          if (part && style.content === "none") return [];
          const values = [...style]
            .filter((name) => names.test(name))
            .map((name) => [name, style.getPropertyValue(name)]);
          return { of: element.cloneNode().outerHTML.slice(0, 60) + part, ...Object.fromEntries(values) };
        }),
      ),
    names,
  );

const styleOf = (page, selector: string, name: string) =>
  page.$eval(selector, (element, name) => getComputedStyle(element).getPropertyValue(name), name);

const LOOKS =
  /^(display|float|width|height|color|background-color|font-(size|weight|family)|list-style-type|text-decoration-line|text-align|vertical-align|(margin|padding)-(top|bottom|left)|border-(top|left)-width)$/;
const IN_POST = ".md-blog-prose *:not(#utility, svg *), .md-blog-title, .md-blog-tag";

async function violations(page, rules: string[]) {
  await page.evaluate(axe.source);
  const found = await page.evaluate(
    (runOnly) => (window as never as { axe }).axe.run(".md-blog-layout", { runOnly }),
    rules,
  );
  return found.violations.flatMap(({ nodes }) => nodes.map(({ html, failureSummary }) => html + failureSummary));
}

async function expectSoundPost(framework: string, css: object) {
  const [{ page }, { page: bare }] = [await open(POST, framework, css), await open(POST, undefined, css)];
  // The widgets' scripts come after React's, and add elements.
  for (const one of [page, bare]) {
    await one.waitForSelector("md-blog-copy button", { state: "attached" });
    await one.waitForLoadState("networkidle");
  }
  expect(await stylesOf(page, IN_POST, LOOKS)).toEqual(await stylesOf(bare, IN_POST, LOOKS));
  expect(await styleOf(page, ".md-blog-prose ul", "list-style-type")).toBe("disc");
  expect(await styleOf(page, ".md-blog-prose p a", "text-decoration-line")).toBe("underline");
  expect(await styleOf(page, ".md-blog-image", "float")).toBe("left");
  expect(await styleOf(page, ".md-blog-prose td", "text-align")).toMatch(/center/);
  expect(await styleOf(page, "#utility", "margin-bottom")).toBe("0px");
  expect(await styleOf(page, "#utility", "border-top-width")).toBe("1px");
  await page.addStyleTag({ content: ".md-blog-prose h2 { font-size: 41px } .md-blog-title { font-size: 43px }" });
  expect(await styleOf(page, "#tools", "font-size")).toBe("41px");
  expect(await styleOf(page, "h1", "font-size")).toBe("43px");
}

describe("with `layout`", () => {
  const LIGHT = "#site { font: 17px/1.5 Verdana, sans-serif; color: rgb(30, 40, 50); background: #fff }";
  const DARK = "#site { color: rgb(226, 232, 240); background: #0f172a }";

  beforeAll(async () => {
    log = await build(root);
    site = await browseSite(root);
  });
  afterAll(() => site?.close());

  describe.each(NAMES)("and %s", (framework) => {
    test("the site's own elements are as on any other page", async () => {
      const own = async (sitePath: string) => {
        const { page } = await open(sitePath, framework, { colorScheme: "dark" });
        const around = await stylesOf(page, "html, body, main", /^(?!--|-webkit-locale|.*(height|block-size|origin))/);
        return [around, await stylesOf(page, "#top, #top *, #bottom, #bottom *")]
          .flat()
          .map((one) => ({ ...one, of: "" }));
      };
      const plain = await own("/plain/");
      expect(await own(POST)).toEqual(plain);
      expect(await own("/")).toEqual(plain);
    });

    test("the reset leaves a post alone, and utilities and rules for the blog win", () =>
      expectSoundPost(framework, { last: LIGHT }));

    test("the blog has the site's font and colour, and is legible on a light site and a dark one", async () => {
      const { page } = await open(POST, framework, { last: LIGHT, colorScheme: "dark", width: 390 });
      expect(await styleOf(page, "h1", "font-family")).toBe("Verdana, sans-serif");
      expect(await styleOf(page, "h1", "font-weight")).toBe("700");
      expect(await styleOf(page, "h1", "color")).toBe("rgb(30, 40, 50)");
      expect(await violations(page, ["color-contrast"])).toEqual([]);
      await page.addStyleTag({ content: DARK });
      expect(await styleOf(page, "h1", "color")).toBe("rgb(226, 232, 240)");
      expect(await violations(page, ["color-contrast"])).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    });
  });

  test.each([
    ["class", "dark"],
    ["data-theme", "dark"],
    ["style", "color-scheme: dark"],
  ])("follows %s=%s on <html>", async (name, value) => {
    const { page } = await open(POST, "Tailwind 4");
    expect(await styleOf(page, ".md-blog-root", "color-scheme")).toBe("normal");
    await page.$eval("html", (html, [name, value]) => html.setAttribute(name, value), [name, value]);
    expect(await styleOf(page, ".md-blog-root", "color-scheme")).toBe("dark");
  });

  test.each([POST, "/blog/", "/blog/tags/", "/blog/search/", "/changelog/"])(
    "%s has one main and one h1, and the layout's menu works",
    async (sitePath) => {
      expect(readBuilt(root, sitePath).match(/<\/?(main|h1)\b/g)).toEqual(["<main", "<h1", "</h1", "</main"]);
      const { page, errors } = await open(sitePath, "Tailwind 4");
      await page.click("#top button");
      await page.waitForSelector("#top button:text('Close')");
      expect(await page.locator("main, [role=main]").count()).toBe(1);
      expect(errors).toEqual([]);
    },
  );

  test("the router leads from the site's styled PostList to a post, to search, and back", async () => {
    const { page, errors } = await open("/", "Tailwind 4");
    expect(await styleOf(page, ".md-blog-post-card", "display")).toBe("grid");
    expect(readBuilt(root, "/")).not.toContain("of-the-blog");
    await page.click(".md-blog-post-card-title a");
    await page.waitForSelector("#tools");
    expect(await page.locator("main, [role=main]").count()).toBe(1);
    expect(await styleOf(page, "#tools", "font-size")).toBe("24px");
    await page.click("md-blog-search-button:defined > a");
    await page.keyboard.type("tongs");
    await page.waitForSelector("dialog[open] .md-blog-search-results a");
    await page.goBack();
    await page.waitForSelector("h1:text('Anvils')");
    expect(await styleOf(page, ".md-blog-post-card", "display")).toBe("grid");
    expect(errors).toEqual([]);
  });

  test("on a phone, a wide picture fills the column of a layout that has its own gutter", async () => {
    const { page } = await open(POST, "Tailwind 3", { last: "#site main { padding: 0 16px }", width: 390 });
    expect(await styleOf(page, "[data-align=wide]", "width")).toBe(await styleOf(page, ".md-blog-prose", "width"));
  });

  test("an enlarged picture is dark on a dark site", async () => {
    const { page } = await open(POST, "Tailwind 3", { last: DARK });
    await page.locator("img[data-zoom]").last().click();
    await page.waitForSelector(".md-blog-zoom[open]");
    expect(await styleOf(page, ".md-blog-zoom", "background-color")).toMatch(/^color\(srgb 0\.09/);
    expect(await styleOf(page, ".md-blog-zoom button", "width")).toBe("40px");
  });

  test("the bar leads to the rest of the blog, which has its own name", async () => {
    const { page } = await open(POST, "Tailwind 4");
    const links = await page.$$eval(".md-blog-bar a", (all) => all.map((link) => link.pathname));
    const wanted = ["/blog/", "/blog/archive/", "/blog/tags/", "/blog/search/", "/blog/rss.xml", "/blog/fr/forge/"];
    expect(links).toEqual(expect.arrayContaining(wanted));
    expect(await page.title()).toContain("The Acme blog");
    expect(readBuilt(root, "/blog/rss.xml")).toContain("<description>Notes from the forge.</description>");
    expect(readBuilt(root, "/plain/")).not.toContain("--md-blog-");
    expect(log).not.toContain("undo-reset.css");
  });
});

describe("in the theme's own frame", () => {
  const first = fs.readFileSync(path.join(repository, "gatsby-theme-md-blog/undo-reset.css"), "utf8");

  beforeAll(async () => {
    const env = { OWN_FRAME: "1" };
    const line = /import "[^"]+";/.exec(await build(root, { env }))?.[0];
    writeFiles(root, { "gatsby-browser.js": `${line}\nimport "./src/site.css";` });
    log = await build(root, { env });
    site = await browseSite(root);
  });
  afterAll(() => site?.close());

  test("the build gives the line to add, until it is there", () => {
    expect(readBuilt(root, POST)).toContain("revert-layer");
    expect(log).not.toContain("undo-reset.css");
  });

  test.each(NAMES)("with that line, %s leaves the blog sound, light and dark", async (framework) => {
    await expectSoundPost(framework, { first });
    const { page } = await open(POST, framework, { first, colorScheme: "dark", width: 390 });
    expect(await styleOf(page, "body", "background-color")).toBe("rgba(0, 0, 0, 0)");
    expect(await violations(page, ["color-contrast"])).toEqual([]);
  });
});
