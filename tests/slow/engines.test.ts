// The demo in the engines that are not Chromium. Nothing here waits for a fixed time: each check is tried until it holds.
import path from "node:path";
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { ENGINES, missingPackages } from "../../scripts/engines.mjs";
import { serveFolder } from "../../scripts/serve-folder.mjs";
import { measure } from "../sites/layout/screen-faults.js";
import { repository } from "../support/folders.js";
import { build } from "../support/gatsby.js";
import { launchEngine, PATIENCE } from "../support/webdriver.js";

const root = path.join(repository, "site");
const KEYS = { down: "\uE015", right: "\uE014", enter: "\uE007", escape: "\uE00C" };

/** Runs in the page. The text of each match that a reader can see. */
const shownTexts = (selector: string) =>
  [...document.querySelectorAll(selector)].filter((match) => match.checkVisibility()).map((match) => match.textContent);

/** Runs in the page. The colours of the page and of its code, as they are painted. */
const backgrounds = () =>
  ["html", ".md-blog-code"].map((selector) => {
    const context = document.createElement("canvas").getContext("2d")!;
    context.fillStyle = getComputedStyle(document.querySelector(selector)!).backgroundColor;
    context.fillRect(0, 0, 1, 1);
    const channels = [...context.getImageData(0, 0, 1, 1).data.slice(0, 3)];
    return `#${channels.map((part) => part.toString(16).padStart(2, "0")).join("")}`;
  });

let built: Promise<string> | undefined;

for (const name of Object.keys(ENGINES)) {
  const missing = missingPackages(name).join(" and ");
  // Vitest hides the name of a skipped test, and what a file with nothing to run gives to `console`.
  if (missing) process.stderr.write(`Skipped: the demo was not tested in ${name}. On Debian, install ${missing}.\n`);

  // WebKit's driver has been seen to stop answering, so a test that fails is tried again in a new browser.
  describe.skipIf(missing)(name, { retry: 2, timeout: 120_000 }, () => {
    let server: Awaited<ReturnType<typeof serveFolder>>;
    let browser: Awaited<ReturnType<typeof launchEngine>>;
    let isRunning = false;
    beforeAll(async () => {
      await (built ??= build(root));
      server = await serveFolder(path.join(root, "public"));
    });
    beforeEach(async () => {
      if (!isRunning) browser = await launchEngine(name, server.origin);
      isRunning = true;
    });
    afterEach(async ({ task }) => {
      if (task.result?.state !== "fail") return;
      isRunning = false;
      await browser?.close();
    });
    afterAll(async () => {
      await browser?.close();
      await server?.close();
    });

    const inPage = (script, ...args) => expect.poll(() => browser.evaluate(script, ...args), PATIENCE);
    const loaded = () => inPage(() => document.readyState === "complete" && location.pathname + location.hash);
    const shown = (selector: string) => inPage(shownTexts, selector);

    test("the scheme changes and is remembered, and code is on a shade of the page", async () => {
      await browser.open("/code/");
      await inPage(backgrounds).toEqual(["#fbf8f2", "#f4efe5"]);
      await browser.click("md-blog-scheme-toggle button[aria-pressed=false]");
      await inPage(backgrounds).toEqual(["#171513", "#211e1b"]);
      await browser.open("/code/");
      await inPage(backgrounds).toEqual(["#171513", "#211e1b"]);
      await browser.evaluate(() => document.documentElement.style.setProperty("--md-blog-color-background", "#000"));
      await inPage(backgrounds).toEqual(["#000000", "#090909"]);
    });

    test("search finds a word, and the keys lead to its section", async () => {
      await browser.open("/");
      await browser.click("md-blog-search-button > a");
      await shown("dialog[open] input:focus").toHaveLength(1);
      await browser.type(`jacket${KEYS.enter}`);
      await shown("dialog li a:focus").toEqual(["Pictures that know their place"]);
      await shown("dialog mark").toEqual(["jacket"]);
      await browser.type(KEYS.down + KEYS.enter);
      await loaded().toBe("/pictures/#beside-the-text");
    });

    test("code is copied, and tabs follow the mouse and the keys", async () => {
      await browser.open("/code/");
      // The button says "Copied" only for a moment, which a busy machine could miss.
      await browser.evaluate(() => {
        const copy = document.querySelector(".md-blog-code:has(.md-blog-code-title) md-blog-copy")!;
        const remember = () => (document.title += copy.textContent);
        new MutationObserver(remember).observe(copy, { childList: true, subtree: true });
      });
      await browser.click(".md-blog-code:has(.md-blog-code-title) md-blog-copy button");
      await inPage(() => document.title).toContain("Copied");
      await browser.click("[role=tab]:nth-child(2)");
      await shown("md-blog-tabs code").toEqual([expect.stringMatching(/^yarn /)]);
      await browser.type(KEYS.right);
      await shown("md-blog-tabs code").toEqual([expect.stringMatching(/^pnpm /)]);
    });

    test("a picture opens, and gives the focus back", async () => {
      await browser.open("/pictures/");
      await browser.click("figure img[data-zoom][role=button]");
      await inPage(() => document.querySelector<HTMLImageElement>("dialog[open] img")!.naturalWidth).toBeGreaterThan(0);
      await browser.type(KEYS.escape);
      await shown("dialog[open]").toEqual([]);
      await shown("img:focus").toHaveLength(1);
    });

    test("the contents mark the section, a fold opens, and the switch leads to a translation", async () => {
      await browser.open("/pictures/");
      await browser.click("md-blog-contents a[href='#beside-the-text']");
      await shown("md-blog-contents [aria-current]").toEqual(["Beside the text"]);
      await browser.open("/words/");
      await shown("details.md-blog-callout > p").toEqual([]);
      await browser.click("details.md-blog-callout summary");
      await shown("details.md-blog-callout > p").toHaveLength(1);
      await browser.open("/start-here/");
      await browser.click("a.md-blog-language-switch");
      await loaded().toBe("/fr/commencez-ici/");
    });

    test.each(["/pictures/", "/code/", "/line-length/", "/arabic/"])("%s holds up, on a phone too", async (post) => {
      for (const open of [browser.open, browser.openOnPhone]) {
        await open(post);
        await inPage(measure).toMatchObject({ faults: [] });
      }
      await inPage(() => window.innerWidth).toBe(360);
    });
  });
}
