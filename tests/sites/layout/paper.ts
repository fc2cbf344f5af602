// What a post's PDF holds, and what it has lost of the page.
import type { Page } from "playwright-core";
import { extractText } from "unpdf";
import { loadPictures } from "./screen-faults.js";

/** The text of each sheet, without white space, since a line may break anywhere. */
async function printSheets(page: Page, format = "A4") {
  await loadPictures(page);
  const pdf = await page.pdf({ format, margin: { top: "1cm", right: "1cm", bottom: "1cm", left: "1cm" } });
  const { text } = await extractText(new Uint8Array(pdf));
  return text.map((sheet) => sheet.replace(/\s/g, ""));
}

/** The words and numbers of the open post's cells, labels, formulas and code that are not on paper. */
export async function lostOnPaper(page: Page, format?: string) {
  const shown = await page.locator(".md-blog-prose :is(th, td, svg text, .katex mn, pre)").allTextContents();
  const words = shown.flatMap((text) => text.match(/\w{4,}/g) ?? []);
  if (words.length === 0) throw new Error("The post has nothing to look for.");
  const printed = (await printSheets(page, format)).join("");
  return words.filter((word) => !printed.includes(word));
}
