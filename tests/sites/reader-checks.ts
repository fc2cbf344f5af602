import fs from "node:fs";
import { createRequire } from "node:module";
import type { Page } from "playwright-core";

const axeSource = fs.readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");

/** What axe finds, by all of its default rules and that of WCAG 2.2, one line an element. */
export async function axeFindings(page: Page, within?: string) {
  await page.evaluate(axeSource);
  const { violations } = await page.evaluate<import("axe-core").AxeResults>(
    `axe.run(${within ? JSON.stringify(within) : "document"}, { rules: { "target-size": { enabled: true } } })`,
  );
  return violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html.slice(0, 160)}`));
}

/** By how many pixels the page scrolls sideways. */
export const sidewaysScroll = (page: Page) =>
  page.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth);

export const styleOf = (page: Page, selector: string, property: string) =>
  page
    .locator(selector)
    .first()
    .evaluate((element, name) => getComputedStyle(element).getPropertyValue(name), property);

/** An element's background as it is painted, in hex, however CSS has worked it out. */
export const paintOf = async (page: Page, selector: string) =>
  page.evaluate(
    (colour) => {
      const context = new OffscreenCanvas(1, 1).getContext("2d")!;
      context.fillStyle = colour;
      context.fillRect(0, 0, 1, 1);
      const channels = [...context.getImageData(0, 0, 1, 1).data.slice(0, 3)];
      return `#${channels.map((part) => part.toString(16).padStart(2, "0")).join("")}`;
    },
    await styleOf(page, selector, "background-color"),
  );

export const boxOf = async (page: Page, selector: string) => (await page.locator(selector).first().boundingBox())!;

export const metaOf = (page: Page, name: string) =>
  page.locator(`meta[name="${name}"], meta[property="${name}"]`).first().getAttribute("content");

export const jsonLdOf = async (page: Page) =>
  JSON.parse((await page.locator('script[type="application/ld+json"]').textContent())!);

/** Waits for the custom elements, which a hydrated page defines once React is done. */
export const elementsReady = (page: Page) => page.waitForSelector("md-blog-scheme-toggle button[aria-pressed]");
