// What a reader sees of a body, with the theme's styles and scripts and no Gatsby.
import fs from "node:fs";
import path from "node:path";
import sharp from "sharp";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { imageSize } from "../../gatsby-theme-md-blog/node/assets/image-size.js";
import { memoryStore } from "../../gatsby-theme-md-blog/node/fs/store.js";
import { compileExtra } from "../../gatsby-theme-md-blog/src/internal/extras.js";
import { BUILT_EXTRAS } from "../../gatsby-theme-md-blog/src/internal/find-extras.js";
import { styleCache, stylesheet } from "../../gatsby-theme-md-blog/src/internal/stylesheet.js";
import { browseSite } from "../support/browser.js";
import { markdownSite } from "../support/markdown.js";

const svg = (shapes) => `<svg xmlns="http://www.w3.org/2000/svg" width="1600" height="900">${shapes}</svg>`;
const png = (shapes) => sharp(Buffer.from(svg(shapes))).toBuffer();
const axes = (color) => `<path d="M99 50V800H1500M99 700L900 200" fill="none" stroke="${color}" stroke-width="2"/>`;
const box = (color, more = "") => `<rect x="200" y="150" width="1200" height="600" fill="${color}" ${more}/>`;
const SHADOW = `<filter id="s"><feGaussianBlur stdDeviation="30"/></filter>${box("#0008", 'filter="url(#s)"')}`;
const NEED_GROUND = {
  "lines.svg": svg(axes("black")),
  "lines.png": await png(axes("#222")),
  "bars.png": await png(box("orange") + axes("black")),
  "grey.png": await sharp(await png(axes("black")))
    .toColourspace("b-w")
    .toBuffer(),
};
const NEED_NONE = {
  "white.png": await png(axes("white")),
  "logo.svg": svg(box("tomato")),
  "window.png": await png(SHADOW + box("#eee")),
  "terminal.png": await png('<rect width="1600" height="900" rx="30"/>'),
  "adaptive.svg": svg(`<style>@media (prefers-color-scheme: dark){path{stroke:#fff}}</style>${axes("black")}`),
};
const PICTURES = { ...NEED_GROUND, ...NEED_NONE };
const scriptOf = (name) =>
  fs.readFileSync(new URL(`../../gatsby-theme-md-blog/dist/browser/${name}.js`, import.meta.url), "utf8");
const sharedCss = styleCache.insert("", stylesheet, styleCache.sheet, false);
const katexCss = fs.readFileSync(new URL("../../node_modules/katex/dist/katex.min.css", import.meta.url), "utf8");

let blog;
let site;
let shown;
let pages = 0;

beforeAll(async () => {
  const files = Object.entries(PICTURES).flatMap(([name, bytes]) => [
    [`content/posts/post/${name}`, bytes],
    [`public/files/${name}`, bytes],
  ]);
  blog = await markdownSite({
    files: { ...Object.fromEntries(files), "public/md-blog-zoom.js": scriptOf("zoom-dialog") },
  });
  site = await browseSite(blog.settings.root);
});
afterEach(() => shown?.context().close());
afterAll(() => site.close());

const host = {
  imageSize: (file) => imageSize(file, { files: new Map() }, memoryStore()),
  publishImage: async (file) => ({ src: `/files/${path.basename(file)}`, width: 800, height: 450, sources: [] }),
};

async function show(markdown, options = {}) {
  const { html } = await blog.render(markdown, { host });
  const extras = BUILT_EXTRAS.filter(({ isIn }) => isIn(html));
  const styles = await Promise.all(extras.map(async ({ styles }) => styles && compileExtra((await styles()).default)));
  const scripts = ["copy", "scheme-toggle", ...extras.filter(({ script }) => script).map(({ file }) => file)];
  const name = `${++pages}.html`;
  fs.writeFileSync(
    path.join(blog.settings.root, "public", name),
    `<!doctype html><html lang="en"><meta charset="utf-8"><link rel="icon" href="data:,">
    <style>${katexCss}${sharedCss}${styles.join("")}</style><div class="md-blog-layout"><main class="md-blog-main">
    <md-blog-scheme-toggle><button>Toggle</button></md-blog-scheme-toggle>
    <div class="md-blog-body"><div class="md-blog-prose">${html}</div></div></main></div>
    ${scripts.map((script) => `<script type="module">${scriptOf(script)}</script>`).join("")}`,
  );
  shown = (await site.open(`/${name}`, options)).page;
  return shown;
}

const mermaid = (source) => `\`\`\`mermaid\n${source}\n\`\`\`\n\n`;
const overflowOf = (page) => page.$$eval("figure", (all) => all.map((one) => one.scrollWidth - one.clientWidth));

describe("diagrams", () => {
  test.each([360, 1280])("a Gantt chart's dates neither touch nor repeat at %ipx", async (width) => {
    const charts = [2, 7, 14, 30, 90, 120, 365, 2000].map((days) => `gantt\n Work :2026-01-05, ${days}d`);
    charts.push("gantt\n axisFormat %A %d %B\n tickInterval 1day\n Work :2026-01-05, 40d");
    const page = await show(charts.map(mermaid).join(""), { width });
    const axes = await page.$$eval(".grid", (all) =>
      all.map((axis) =>
        [...axis.querySelectorAll("text")].map((one) => ({
          date: one.textContent,
          ...one.getBoundingClientRect().toJSON(),
        })),
      ),
    );
    expect(axes).toHaveLength(charts.length);
    for (const dates of axes) {
      expect(dates.length).toBeGreaterThan(2);
      expect(new Set(dates.map(({ date }) => date)).size).toBe(dates.length);
      dates.slice(1).forEach(({ left }, at) => expect(left).toBeGreaterThan(dates[at].right + 2));
    }
  });

  test("a pie fits a phone with its legend, and each of twelve slices has a colour of its own", async () => {
    const slices = Array.from({ length: 12 }, (_, at) => `"The slice that is number ${at}": ${at + 5}`);
    const page = await show(mermaid(`pie showData title Shares\n${slices.join("\n")}`), { width: 360 });
    expect(await overflowOf(page)).toEqual([0]);
    expect((await page.locator(".legend text").first().boundingBox()).height).toBeGreaterThan(10);
    const fills = await page.$$eval(".pieCircle", (all) => all.map((one) => getComputedStyle(one).fill));
    expect(new Set(fills).size).toBe(12);
  });

  test("a wide flowchart is shown whole, and at full size after a click", async () => {
    const steps = [
      "Write a draft",
      "Ask for review",
      "Fix the comments",
      "Build the site",
      "Check links",
      "Publish it",
    ];
    const page = await show(mermaid(`flowchart LR\n${steps.map((step, at) => `s${at}[${step}]`).join(" --> ")}`));
    expect(await overflowOf(page)).toEqual([0]);
    await page.click("figure");
    const [width, drawn] = await page.$eval("figure svg", (one) => [one.clientWidth, one.viewBox.baseVal.width]);
    expect(Math.abs(width - drawn)).toBeLessThan(2);
  });
});

describe("in the dark", () => {
  /** How far the brightest pixel of an element is from its darkest, of 255. */
  async function contrastOf(element) {
    const [{ min, max }] = (
      await sharp(
        await sharp(await element.screenshot())
          .greyscale()
          .toBuffer(),
      ).stats()
    ).channels;
    return max - min;
  }

  test("dark lines get a light ground, and other pictures none", async () => {
    const names = Object.keys(PICTURES);
    const page = await show(names.map((name) => `![${name}](${name})`).join("\n\n"), { colorScheme: "dark" });
    const grounded = () =>
      page.$$eval("img", (all) =>
        all.filter((one) => getComputedStyle(one).backgroundColor !== "rgba(0, 0, 0, 0)").map(({ alt }) => alt),
      );
    expect(await grounded()).toEqual(Object.keys(NEED_GROUND));
    expect(await contrastOf(page.getByAltText("lines.svg"))).toBeGreaterThan(150);
    await page.click("text=Toggle");
    expect(await grounded()).toEqual([]);
  });

  test("a formula's own colours can be read, and are as written in the light", async () => {
    const formulas = ["\\color{blue}M", "\\textcolor{#000}{M}", "\\color{navy}M", "\\colorbox{yellow}{M}"];
    const page = await show(formulas.map((tex) => `# $${tex}$`).join("\n\n"), { colorScheme: "dark" });
    const letters = await page.locator(".katex-html").getByText("M").all();
    expect(letters).toHaveLength(formulas.length);
    for (const letter of letters) expect(await contrastOf(letter)).toBeGreaterThan(110);
    await page.click("text=Toggle");
    expect(await letters[0].evaluate((one) => getComputedStyle(one).color)).toBe("rgb(0, 0, 255)");
  });

  test.each(["light", "dark"])("pictures for one scheme follow a %s system, and then the toggle", async (system) => {
    const page = await show(
      `![](lines.svg#gh-light-mode-only)\n![](white.png#gh-dark-mode-only)\n
![](lines.svg#left#only-light "Day")\n\n![](white.png?width=200#only-dark "Night")\n
[![](lines.svg)](https://example.com/#gh-light-mode-only) [![](white.png)](https://example.com/#gh-dark-mode-only)\n
<picture><source media="(prefers-color-scheme:dark)" srcset="white.png"><img src="lines.svg" alt=""></picture>`,
      { colorScheme: system },
    );
    const seen = async () => [
      ...(await page
        .locator("img:visible")
        .evaluateAll((all) => all.map((one) => /\w+\.(svg|png)/.exec(one.currentSrc)?.[0]))),
      ...(await page.locator("figcaption:visible").allTextContents()),
    ];
    const wanted = { light: [...Array(4).fill("lines.svg"), "Day"], dark: [...Array(4).fill("white.png"), "Night"] };
    await expect.poll(seen).toEqual(wanted[system]);
    await page.click("text=Toggle");
    await expect.poll(seen).toEqual(wanted[system === "dark" ? "light" : "dark"]);
  });
});

test("Copy takes the commands of a session", async () => {
  const page = await show("```console\n$ npm test\n3 passed\n$ ls\n```", {
    permissions: ["clipboard-read", "clipboard-write"],
  });
  await page.click("md-blog-copy button");
  await expect.poll(() => page.evaluate("navigator.clipboard.readText()")).toBe("npm test\nls");
});

describe("zoom", () => {
  const BODY = `![a](lines.png "Short")\n\n![b](bars.png "${"A caption that goes on. ".repeat(40)}")\n\n![c](white.png)`;

  test.each([360, 1280])("nothing moves from a short caption to a long one or none, at %ipx", async (width) => {
    const page = await show(BODY, { width, height: 640 });
    await page.getByRole("button", { name: "a", exact: true }).click();
    const places = async () => {
      await page.locator("dialog img").evaluate((image) => image.decode());
      return page.$$eval("dialog :is(img, button)", (all) => all.map((one) => one.getBoundingClientRect().toJSON()));
    };
    const first = await places();
    for (const alt of ["b", "c"]) {
      await page.keyboard.press("ArrowRight");
      expect([await page.getAttribute("dialog img", "alt"), await places()]).toEqual([alt, first]);
    }
  });

  test("Back closes the picture and stays in place, and closing it otherwise leaves no step behind", async () => {
    const page = await show(BODY);
    const address = page.url();
    for (const close of [() => page.goBack(), () => page.keyboard.press("Escape"), () => page.mouse.click(12, 12)]) {
      await page.getByRole("button", { name: "c", exact: true }).click();
      await page.waitForSelector("dialog[open]");
      const top = await page.evaluate("scrollY");
      await close();
      await page.waitForFunction("!document.querySelector('dialog') && !navigation.currentEntry.index");
      expect([page.url(), await page.evaluate("scrollY")]).toEqual([address, top]);
    }
  });
});
