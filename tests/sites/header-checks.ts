// The logo, the menus and the footer, on the site of languages.test.ts.
import { expect, it } from "vitest";
import type { browseSite } from "../support/browser.js";
import { axeFindings, boxOf, elementsReady, sidewaysScroll } from "./reader-checks.js";

const BLOG = "/prefix/blog";
const TOPICS = ".md-blog-submenu >> nth=0";

export function checkHeader(site: () => Awaited<ReturnType<typeof browseSite>>) {
  async function open(path: string, options = {}) {
    const opened = await site().open(`/blog${path}`, options);
    await elementsReady(opened.page);
    await opened.page.waitForLoadState("networkidle");
    return opened;
  }
  const shownLinks = (page) => page.locator(".md-blog-navigation a:visible").allTextContents();
  const opened = (page) => page.locator("header details[open]").count();

  it("the logo replaces the mark, and follows the system, the toggle and print", async () => {
    const { page, errors } = await open("/", { colorScheme: "dark" });
    const logo = page.locator(".md-blog-logo:visible");
    const loaded = () => logo.evaluate((image: HTMLImageElement) => image.naturalWidth && image.currentSrc);
    await expect.poll(loaded).toMatch(/\/prefix\/.*night\.svg$/);
    expect(await page.$eval(".md-blog-site-title", (title) => getComputedStyle(title, "::before").content)).toBe(
      "none",
    );
    await page.click("md-blog-scheme-toggle button");
    await expect.poll(loaded).toMatch(/\/prefix\/static\/.*day\./);
    await page.click("md-blog-scheme-toggle button");
    await page.emulateMedia({ media: "print" });
    expect(await loaded()).toMatch(/day\./);
    expect(errors).toEqual([]);
  });

  it("the logo has its room before its file arrives", async () => {
    const { page } = await open("/");
    const before = await boxOf(page, ".md-blog-site-title bdi");
    expect(await boxOf(page, ".md-blog-logo-light")).toMatchObject({ width: 64, height: 32 });
    await page.route(/day\./, () => {});
    await page.reload({ waitUntil: "domcontentloaded" });
    expect(await boxOf(page, ".md-blog-site-title bdi")).toEqual(before);
  });

  it("a submenu works by keyboard, and closes on Esc, on Tab and on a click outside", async () => {
    const { page } = await open("/");
    const summary = page.locator(TOPICS).locator("summary");
    await summary.press("Enter");
    await page.keyboard.press("Tab");
    expect(await page.locator(":focus").textContent()).toBe("Drinks");
    expect(await axeFindings(page)).toEqual([]);
    await page.keyboard.press("Escape");
    expect([await opened(page), await page.locator(":focus").textContent()]).toEqual([0, "Topics"]);
    for (const key of ["Space", "Tab", "Tab"]) await page.keyboard.press(key);
    expect(await opened(page)).toBe(1);
    await page.keyboard.press("Tab");
    expect(await opened(page)).toBe(0);
    await summary.click();
    await page.mouse.click(5, 500);
    expect(await opened(page)).toBe(0);
  });

  it("the language menu closes on Esc", async () => {
    const { page } = await open("/ar/");
    await page.click(".md-blog-language-switch summary");
    expect(await opened(page)).toBe(1);
    await page.keyboard.press("Escape");
    expect(await opened(page)).toBe(0);
  });

  it("a long menu folds on a phone, and works by touch with no JavaScript", async () => {
    const { page } = await site().open("/blog/fr/", { width: 320, hasTouch: true, javaScriptEnabled: false });
    expect(await shownLinks(page)).toEqual([]);
    await page.tap(".md-blog-menu summary");
    await page.tap(TOPICS);
    expect(await shownLinks(page)).toEqual([
      "boissons",
      "Étiquettes",
      "Tout",
      "À propos",
      "Auteurs",
      "Le thé",
      "Le café",
      "Elsewhere",
    ]);
    await page.tap("nav >> text=boissons");
    await page.waitForURL(`**${BLOG}/fr/tags/boissons/`);
  });

  it.each([
    ["/", 320],
    ["/", 660],
    ["/ar/", 320],
    ["/ar/", 660],
  ])("the submenus of %s fit %i pixels", async (path, width) => {
    const { page } = await open(path, { width });
    const isFolded = await page.isVisible(".md-blog-menu");
    expect(isFolded).toBe(path === "/" && width === 320);
    if (isFolded) await page.click(".md-blog-menu summary");
    for (const summary of await page.locator(".md-blog-submenu summary").all()) {
      await summary.click();
      const box = await boxOf(page, ".md-blog-submenu[open] ul");
      expect([box.x >= 0, box.x + box.width <= width, await sidewaysScroll(page)]).toEqual([true, true, 0]);
      // An open submenu may lie over part of another link.
      expect(await axeFindings(page, ".md-blog-submenu[open]")).toEqual([]);
    }
  });

  it("the language switch takes a search along, and leads to a tag's counterpart", async () => {
    const { page } = await open("/search/?q=kettle");
    await page.click(".md-blog-language-switch summary");
    await page.click("header a[hreflang=fr]");
    await page.waitForURL(`**${BLOG}/fr/search/?q=kettle`);
    await page.goto(`${site().origin}${BLOG}/tags/drinks/`);
    expect(await page.getAttribute("header a[hreflang=fr]", "href")).toBe(`${BLOG}/fr/tags/boissons/`);
  });

  it.each([
    ["/", "Privacy", "/about/"],
    ["/fr/", "Vie privée", "/fr/about/"],
  ])("the footer of %s is in its language, with the prefix", async (path, text, href) => {
    const { page } = await site().open(`/blog${path}`);
    expect(await page.locator(".md-blog-footer-text").getByText(text).getAttribute("href")).toBe(BLOG + href);
  });
}
