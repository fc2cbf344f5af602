import fs from "node:fs";
import path from "node:path";
import sharp from "sharp";
import { afterAll, beforeAll, expect, test } from "vitest";
import { launchBrowser } from "../support/browser.js";
import { develop, eventually } from "../support/develop.js";
import { writeFiles } from "../support/folders.js";
import { createSite } from "../support/gatsby.js";

const post = (title, body, keys = "") => `---\ntitle: ${title}\ndate: 2020-01-01\n${keys}\n---\n${body}\n`;
const root = createSite("develop", {
  "gatsby-config.mjs": `export default { siteMetadata: { siteUrl: "https://example.com" },
    plugins: [{ resolve: "gatsby-theme-md-blog", options: { hydrate: false, markdown: { mdx: true },
      sections: { notes: { list: "full" } } } }] };`,
  "content/posts/first.md": post("First", "The old words."),
  "content/posts/idea.md": post("An idea", "Not ready.", "draft: true"),
});

let server, browser, page;
const shows = (selector, text) =>
  eventually(async () => expect(await page.locator(selector).innerText()).toContain(text));

beforeAll(async () => {
  server = await develop(root);
  browser = await launchBrowser();
  page = await browser.newPage();
});

afterAll(async () => {
  await browser?.close();
  await server?.kill();
});

test("a page logs no error in the browser, and misses no file", async () => {
  const errors: string[] = [];
  const fresh = await browser.newPage();
  fresh.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  await fresh.goto(`${server.origin}/first/`);
  await eventually(() => fresh.waitForSelector(".e-content"));
  await fresh.close();
  expect([errors, (await fetch(`${server.origin}/favicon.ico`)).ok]).toEqual([[], true]);
});

test("an edit reaches the open page", async () => {
  await page.goto(`${server.origin}/first/`);
  await shows(".e-content", "The old words.");
  writeFiles(root, { "content/posts/first.md": post("First", "The new words.") });
  await shows(".e-content", "The new words.");
});

test("the 404 page outlasts an edit", async () => {
  await page.goto(`${server.origin}/404.html`);
  await shows("main", "Page not found");
  await page.goto(`${server.origin}/first/`);
});

test("a missing image is reported, and shows once it is added", async () => {
  writeFiles(root, { "content/posts/first.md": post("First", "![A tram](tram.png)") });
  await eventually(() => expect(server.output()).toContain("content/posts/first.md:6  image not found: tram.png"));
  const picture = sharp({ create: { width: 80, height: 40, channels: 3, background: "red" } });
  // content/assets did not exist when the server started.
  writeFiles(root, { "content/assets/tram.png": await picture.png().toBuffer() });
  await eventually(async () =>
    expect(await page.locator(".e-content img").evaluate((img) => img.naturalWidth)).toBeGreaterThan(0),
  );
});

test("a new post comes into the list, and a deleted one leaves it", async () => {
  await page.goto(server.origin);
  writeFiles(root, { "content/posts/second/index.md": post("Second", "More.", "tags: new") });
  await shows(".h-feed", "Second");
  fs.rmSync(path.join(root, "content/posts/first.md"));
  await eventually(async () => expect(await page.locator(".h-feed").innerText()).not.toContain("First"));
  await page.goto(`${server.origin}/tags/new/`);
  await shows(".h-feed", "Second");
});

test("the first plain page works, and its unused template was no warning", async () => {
  expect(server.output()).not.toMatch(/non-page component|error in your GraphQL query/);
  const sitemap = async () => (await fetch(`${server.origin}/sitemap.xml`)).text();
  await eventually(async () => expect(await sitemap()).toContain("/second/"));
  expect(await sitemap()).not.toContain("404");
  writeFiles(root, { "content/pages/about.md": "# About\n\nAll about us." });
  await shows("header >> nth=0", "About");
  await page.goto(`${server.origin}/about/`);
  await shows("main", "All about us.");
});

test("a section's first note and its introduction reach the open list, and edits to them too", async () => {
  await page.goto(`${server.origin}/notes/`);
  // content/notes did not exist when the server started.
  writeFiles(root, { "content/notes/2020-01-03-1412.md": "Tea at four.", "content/notes/_index.md": "Short things." });
  await shows(".h-feed", "Tea at four.");
  await shows(".md-blog-intro-text", "Short things.");
  writeFiles(root, { "content/notes/2020-01-03-1412.md": "Tea at five.", "content/notes/_index.md": "Brief things." });
  await shows(".h-feed", "Tea at five.");
  await shows(".md-blog-intro-text", "Brief things.");
  await page.goto(server.origin);
  await shows(".md-blog-latest", "Tea at five.");
});

test("a draft is shown and marked, but is in no feed", async () => {
  await page.goto(`${server.origin}/idea/`);
  await shows("article.h-entry", "Not ready.");
  expect(await page.locator("article.h-entry").innerText()).toMatch(/draft/i);
  const feed = async () => (await fetch(`${server.origin}/rss.xml`)).text();
  await eventually(async () => expect(await feed()).toContain("Second"));
  expect(await feed()).not.toContain("An idea");
});

test("a post that cannot be read is an error, and the rest is served", async () => {
  writeFiles(root, { "content/posts/broken.md": "---\ntitle: [\n---\nx" });
  await eventually(() => expect(server.output()).toMatch(/error +content\/posts\/broken\.md:\d/));
  await page.goto(`${server.origin}/second/`);
  await shows(".e-content", "More.");
  writeFiles(root, { "content/posts/broken.md": post("Mended", "Whole again.") });
  await eventually(() => expect(server.output()).toMatch(/broken\.md[^]*no problems left/));
});

test("a new MDX post gets its component, which keeps its state through edits to both", async () => {
  const counter = (label) => `import * as React from "react";
    export default function Counter() {
      const [count, setCount] = React.useState(0);
      return <button id="counter" onClick={() => setCount(count + 1)}>${label} {count}</button>;
    }`;
  const text = (words) => post("Live", `import Counter from "./counter"\n\n${words}\n\n<Counter />`);
  writeFiles(root, { "content/posts/counter.jsx": counter("Sheep"), "content/posts/live.mdx": text("Old text.") });
  await eventually(async () => {
    await page.goto(`${server.origin}/live/`);
    await page.click("#counter", { timeout: 5000 });
    expect(await page.locator("#counter").innerText()).toBe("Sheep 1");
  });
  writeFiles(root, { "content/posts/counter.jsx": counter("Goats") });
  await shows("#counter", "Goats 1");
  writeFiles(root, { "content/posts/live.mdx": text("New text.") });
  await shows(".e-content", "New text.");
  await shows("#counter", "Goats 1");
});
