import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import theme from "../../gatsby-theme-md-blog/package.json" with { type: "json" };
import { browseSite } from "../support/browser.js";
import { repository, writeFiles } from "../support/folders.js";
import { readBuilt, run } from "../support/gatsby.js";
import { addTheme, buildAfresh, computedStyles, createHostSite, ownOutput } from "./installing/host-site.js";
import { freshRepository, mdBlog, packTheme, succeed } from "./installing/outside.js";

// One site goes through both ways of installing, since a second full install would take minutes.
let root: string;
let before;

beforeAll(async () => {
  root = await createHostSite();
  await succeed(root, ["npm", "install"]);
  await buildAfresh(root);
  before = await ownOutput(root);
});

async function installTarball() {
  await succeed(root, ["npm", "install", await packTheme()]);
}

async function installFromGit() {
  await succeed(root, ["npm", "uninstall", theme.name]);
  await succeed(root, ["npm", "install", "react@19", "react-dom@19", `git+${pathToFileURL(await freshRepository())}`]);
}

// How it is installed, the React, the JSX runtime, the language of the config, and its place among the plugins.
describe.each([
  {
    name: "tarball, React 18, classic, JS, last",
    install: installTarball,
    config: "gatsby-config.js",
    react: 18,
  },
  {
    name: "git, React 19, automatic, TS, first",
    install: installFromGit,
    config: "gatsby-config.ts",
    react: 19,
  },
])("$name", ({ install, config, react }) => {
  let log: string;
  let site;

  beforeAll(async () => {
    await install();
    addTheme(root, config);
    log = await buildAfresh(root);
    site = await browseSite(root);
  });
  afterAll(() => site?.close());

  test("brings no React of its own", async () => {
    const copies = JSON.parse(await succeed(root, ["npm", "query", "#react"]));
    expect(copies.map(({ version }) => parseInt(version))).toEqual([react]);
  });

  test("md-blog is linked, and reads the config", async () => {
    const { posts } = JSON.parse(await mdBlog(root, "check", "--json"));
    expect(posts).toContainEqual(expect.objectContaining({ title: "Hello", url: "/blog/hello/" }));
  });

  test("the site's pages, Markdown, styles and feed are as they were", async () => {
    expect(before.pages["/notes/chisel/"].main).toMatch(/Sharpen it!.*“keen”/s);
    expect(await ownOutput(root)).toEqual(before);
  });

  test("the site keeps a URL that both want, and is told", () => {
    expect(log).toContain("the site's own page at /blog/archive/ is kept");
  });

  test("the site's sitemap is the only one, and has the posts", () => {
    expect(readBuilt(root, "/sitemap-0.xml")).toContain("https://example.com/blog/hello/");
    expect(fs.existsSync(path.join(root, "public/sitemap.xml"))).toBe(false);
  });

  test("a post has the theme's features and none of the site's plugins, and hydrates", async () => {
    const { page, errors } = await site.open("/blog/hello/");
    await page.waitForFunction(() => window.___navigate);
    for (const selector of [
      ".remark-fa-link svg",
      '[data-align="left"] picture',
      "pre.shiki",
      ".katex",
      "h2 .md-blog-anchor",
      "md-blog-copy button",
    ]) {
      expect(await page.locator(`.e-content ${selector}`).count(), selector).toBe(1);
    }
    expect(await page.textContent(".e-content")).toMatch(/A heading\s+A "plain" quote/);
    expect(await page.textContent("body")).toContain("From the workshop");
    expect(errors).toEqual([]);
    expect(readBuilt(root, "/blog/rss.xml")).toContain("Hello");
    expect(fs.existsSync(path.join(root, "public/blog/unfinished"))).toBe(false);
  });

  test("the theme's styles do not follow a reader back to the site", async () => {
    const { page, errors } = await site.open("/");
    await page.waitForFunction(() => window.___navigate);
    await page.click("text=The blog");
    await page.waitForSelector(".e-content");
    expect(await page.$eval('[data-align="left"]', (image) => getComputedStyle(image).float)).toBe("left");
    await page.goBack();
    await page.waitForSelector("h1:text('Workshop')");
    await expect.poll(() => computedStyles(page), { timeout: 30_000 }).toEqual(before.pages["/"].styles);
    expect(errors).toEqual([]);
  });

  test("a page of the site can use the theme's layout, list and hooks", () => {
    expect(readBuilt(root, "/latest/")).toMatch(/--md-blog-color-accent.*md-blog-layout.*href="\/blog\/hello\/"/s);
  });
});

test("the options are typed", async () => {
  writeFiles(root, {
    "typed.ts": `import type { ThemeOptions } from "gatsby-theme-md-blog";
      export const right: ThemeOptions = { postsPerPage: 5, feeds: false, images: { formats: ["avif"] } };
      export const wrong: ThemeOptions = { postsPerPage: "5" };`,
  });
  const tsc = path.join(repository, "node_modules/typescript/bin/tsc");
  const { log } = await run(
    process.execPath,
    [tsc, "--noEmit", "--strict", "--skipLibCheck", "--module", "preserve", "--target", "es2022", "typed.ts"],
    { cwd: root },
  );
  expect(log.trim().split("\n")).toEqual([
    expect.stringMatching(/^typed\.ts\(3,.*'string' is not assignable to type 'number'/),
  ]);
});

test("a site that sources the posts' folder is given the line to add", async () => {
  fs.rmSync(path.join(root, "gatsby-config.ts"));
  const plugins = [{ resolve: "gatsby-source-filesystem", options: { path: "content" } }, theme.name];
  writeFiles(root, { "gatsby-config.js": `module.exports = ${JSON.stringify({ plugins })};` });
  await expect(buildAfresh(root)).rejects.toThrow('ignore: ["**/content/posts/**/*.{md,markdown}"]');
});
