import fs from "node:fs";
import path from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { browseSite } from "../support/browser.js";
import { build, createSite, readBuilt } from "../support/gatsby.js";
import { all, one } from "../support/html.js";
import { picture } from "../support/markdown.js";
import { crawl } from "./crawl.js";
import { axeFindings, elementsReady, sidewaysScroll, styleOf } from "./reader-checks.js";

const file = (frontMatter: object, body = "") => `---\n${JSON.stringify(frontMatter)}\n---\n\n${body}\n`;

/** Two notes have this text, and so the same ids. */
const rich = (name: string) => `The ${name} brew[^1] follows \\eqref{heat}. <!-- private -->

![Leaves](leaves.png)

## Method

$$
\\begin{equation}Q = mc\\Delta T\\label{heat}\\end{equation}
$$

\`\`\`mermaid
flowchart LR
  Boil --> Steep
\`\`\`

:::: tabs
::: tab Green
\`\`\`sh
steep 80
\`\`\`
:::
::: tab Black
Hotter.
:::
::::

## Result

[^1]: The ${name} footnote.`;

const COUNTER = `import { useState } from "react";

export function Counter({ children }) {
  const [count, setCount] = useState(0);
  return <button id="counter" style={{ color: "#000", background: "#fff" }} onClick={() => setCount(count + 1)}>{children} {count}</button>;
}

`;

let root: string;
let site: Awaited<ReturnType<typeof browseSite>>;
const texts = (sitePath: string, selector: string) => all(readBuilt(root, sitePath), selector).map(({ text }) => text);
const hrefs = (sitePath: string, selector: string) => all(readBuilt(root, sitePath), selector).map(({ href }) => href);

beforeAll(async () => {
  const cover = { image: "cover.png", alt: "Leaves", caption: "Dried <b> & rolled" };
  root = createSite("sections", {
    "content/posts/_index.md": file({}, "Welcome to **the kettle**."),
    "content/posts/essay.md": file({ title: "An essay", date: "2024-01-01", tags: ["tea"] }, "## A\n\nB\n\n## C"),
    "content/pages/tags/tea/_index.md": file({}, "All about tea."),
    "content/notes/_index.md": file({ description: "Short things." }, "## Method\n\nA line at a time."),
    "content/notes/leaves.png": await picture(1600, 600),
    "content/notes/cover.png": await picture(1500, 500),
    "content/notes/first.md": file({ date: "2024-03-09", tags: ["tea"] }, rich("first")),
    "content/notes/first.fr.md": file({ date: "2024-03-09" }, "Une brève."),
    "content/notes/link.md": file({ title: "On oolong", date: "2024-03-08", link: "https://example.org/oolong/" }),
    "content/notes/short.md": file({ date: "2024-03-07" }, "The water is on."),
    "content/notes/second.md": file({ title: "Second brew", date: "2024-03-06", cover }, rich("second")),
    "content/notes/live.mdx": file({ title: "Live", date: "2024-03-05" }, `${COUNTER}<Counter>Cups</Counter>`),
    "content/notes/draft.md": file({ date: "2024-03-10", draft: true }, "Unfinished thought."),
    "content/projects/_index.mdx": file({ title: "Work" }, `${COUNTER}<Counter>Visits</Counter>`),
    "content/projects/cover.png": await picture(1200, 800),
    "content/projects/pot.md": file({ title: "Pot", weight: 1, cover }, "Clay."),
    "content/projects/cup.md": file({ title: "Cup", weight: 2 }, "Glass."),
    "content/changelog/one.md": file({ title: "Version 1", date: "2023-05-01" }, "Begun."),
    "content/changelog/two.md": file({ title: "Version 2", date: "2024-05-01" }, "Mended."),
  });
  await build(root, { args: ["--prefix-paths"] });
  site = await browseSite(root, "/pre");
});
afterAll(() => site?.close());

test("every link of the pages, feeds and sitemap leads somewhere", async () => {
  const { faults, visited } = await crawl(site.origin, ["/pre/blog/", "/pre/sitemap.xml"]);
  expect(faults).toEqual([]);
  expect(visited).toEqual(expect.arrayContaining(["/pre/changes/rss.xml", "/pre/blog/fr/notes/first/"]));
  const sitemap = readBuilt(root, "/sitemap.xml");
  for (const page of ["blog/notes", "blog/notes/short", "blog/projects/pot", "changes/two", "blog/fr/notes"]) {
    expect(sitemap).toContain(`<loc>https://example.com/pre/${page}/</loc>`);
  }
  expect(sitemap + readBuilt(root, "/blog/notes/")).not.toMatch(/notes\/draft|Unfinished/);
});

test("a page links to its section's feed, where a note has no title and a link post leads out", () => {
  const rss = 'link[type="application/rss+xml"]';
  expect(hrefs("/blog/notes/short/", rss)).toEqual([expect.stringMatching(/\/pre\/blog\/notes\/rss\.xml$/)]);
  expect(hrefs("/blog/projects/", rss)).toEqual([expect.stringMatching(/\/pre\/blog\/rss\.xml$/)]);
  const [note, link] = JSON.parse(readBuilt(root, "/blog/notes/feed.json")).items;
  expect(note).not.toHaveProperty("title");
  expect(link.external_url).toBe("https://example.org/oolong/");
});

test("a note's page has no title to see, its date is its link, and the parts that are off are gone", () => {
  const html = readBuilt(root, "/blog/notes/first/");
  expect(one(html, "h1").className).toEqual(["md-blog-visually-hidden"]);
  expect(one(html, ".md-blog-page-header .md-blog-meta").text).toBe("March 9, 2024");
  expect(one(html, ".md-blog-page-header a:has(time)").href).toBe("/pre/blog/notes/first/");
  expect(all(html, ".md-blog-contents, .md-blog-author")).toEqual([]);
  expect(all(readBuilt(root, "/blog/essay/"), ".md-blog-contents, .p-author")).toHaveLength(2);
  expect(one(readBuilt(root, "/blog/fr/notes/first/"), ".md-blog-page-header .md-blog-eyebrow a")).toMatchObject({
    text: "Brèves",
    href: "/pre/blog/fr/notes/",
  });
});

test("a post's page shows where it leads, its cover's caption, and its neighbours by weight", () => {
  expect(texts("/blog/notes/link/", ".md-blog-external-link a")).toEqual(["example.org/oolong"]);
  expect(texts("/blog/projects/pot/", ".md-blog-cover-figure figcaption")).toEqual(["Dried <b> & rolled"]);
  expect(texts("/blog/projects/pot/", ".md-blog-neighbours a")).toEqual(["NextCup"]);
  expect(texts("/changes/one/", ".md-blog-neighbours .md-blog-label")).toEqual([expect.stringMatching(/^Newer/)]);
});

test("a full list has whole posts, and no other list is sent their bodies", () => {
  const html = readBuilt(root, "/blog/notes/");
  expect(hrefs("/blog/notes/", ".md-blog-full-post .u-url")).toEqual(
    ["first", "link", "short", "second", "live"].map((name) => `/pre/blog/notes/${name}/`),
  );
  expect(hrefs("/blog/notes/", ".md-blog-full-post-title a")[0]).toBe("https://example.org/oolong/");
  expect(texts("/blog/notes/", ".md-blog-full-post h3[id$=method]")).toEqual(["Method", "Method"]);
  expect(all(html, ".md-blog-full-post img").map(({ loading }) => loading)).toEqual(["eager", "lazy", "lazy"]);
  expect(texts("/blog/notes/", ".md-blog-cover-figure figcaption")).toEqual(["Dried <b> & rolled"]);
  expect(texts("/blog/notes/", ".md-blog-full-post .md-blog-prose").at(-1)).toContain("Cups");
  expect(html + readBuilt(root, "/page-data/blog/notes/page-data.json")).not.toContain("private");
  expect(all(html, "link[href$='katex.css']")).toHaveLength(1);
  expect(readBuilt(root, "/page-data/blog/tags/tea/page-data.json")).not.toContain("first footnote");
  expect(readBuilt(root, "/blog/tags/tea/")).not.toMatch(/katex\.css|extra="fullPosts"/);
});

test("a full list that the router brings has its posts' styles and scripts", async () => {
  const { page, errors } = await site.open("/changes/");
  await elementsReady(page);
  await page.click('.md-blog-navigation a[href="/pre/blog/notes/"]');
  const second = page.locator(".md-blog-full-post", { hasText: "Second brew" });
  await second.getByRole("tab", { name: "Black" }).click();
  expect(await page.locator("[role=tab][aria-selected=true]").allTextContents()).toEqual(["Green", "Black"]);
  await expect.poll(() => styleOf(page, ".katex", "font-family")).toContain("KaTeX_Main");
  await expect.poll(() => styleOf(page, ".md-blog-full-post", "position")).toBe("relative");
  await second.locator("[data-footnote-ref]").click();
  expect(await page.locator(":target").textContent()).toContain("second footnote");
  await second.locator("img[data-zoom]").click();
  await page.waitForSelector("dialog[open] img");
  expect(errors).toEqual([]);
});

test("each list has its introduction, and one in MDX runs its component", async () => {
  expect(texts("/blog/", ".md-blog-intro-text strong")).toEqual(["the kettle"]);
  expect(texts("/blog/tags/tea/", ".md-blog-intro-text")).toEqual(["All about tea."]);
  const { page, errors } = await site.open("/blog/projects/");
  await elementsReady(page);
  await page.click("#counter");
  expect(await page.locator("#counter").innerText()).toBe("Visits 1");
  expect(errors).toEqual([]);
});

test.each(["/blog/", "/blog/notes/", "/blog/projects/", "/changes/", "/blog/notes/first/", "/blog/notes/link/"])(
  "%s has no id twice, fits a phone and passes axe in the dark",
  async (sitePath) => {
    const { page, errors } = await site.open(sitePath, { width: 360, colorScheme: "dark" });
    await elementsReady(page);
    const ids = await page.locator("[id]").evaluateAll((elements) => elements.map(({ id }) => id));
    expect(ids).toEqual([...new Set(ids)]);
    expect(await sidewaysScroll(page)).toBe(0);
    expect(await axeFindings(page)).toEqual([]);
    expect(errors).toEqual([]);
  },
);

test("a change deep in a note reaches the list that shows it whole", async () => {
  fs.appendFileSync(path.join(root, "content/notes/first.md"), "    Added later.\n");
  await build(root, { args: ["--prefix-paths"] });
  expect(readBuilt(root, "/blog/notes/")).toContain("Added later.");
});
