// A hydrated site whose posts are all in sections, one for each kind of list.
import { afterAll, beforeAll, expect, test } from "vitest";
import { browseSite } from "../support/browser.js";
import { build, createSite, readBuilt } from "../support/gatsby.js";
import { picture } from "../support/markdown.js";
import { axeFindings, boxOf, metaOf, sidewaysScroll, styleOf } from "./reader-checks.js";

const options = {
  intros: true,
  markdown: { mdx: true },
  sections: {
    projects: { list: "grid", order: "weight", postsPerPage: 3, post: { readingTime: false } },
    changelog: { list: "compact", order: "oldest" },
    guides: { list: "compact", order: "title" },
    notes: { list: "full" },
    links: {},
  },
};
const config = {
  siteMetadata: { title: "Workshop", siteUrl: "https://example.com", author: { name: "The maker" } },
  plugins: [{ resolve: "gatsby-theme-md-blog", options }],
};
const file = (frontMatter: object, text = "Some words.") => `---\n${JSON.stringify(frontMatter)}\n---\n${text}\n`;

let root: string;
let site: Awaited<ReturnType<typeof browseSite>>;

beforeAll(async () => {
  root = createSite("lists", {
    "gatsby-config.mjs": `export default ${JSON.stringify(config)};`,
    "src/gatsby-theme-md-blog/components/post-card.jsx": `import * as React from "react";
      import PostCard from "gatsby-theme-md-blog/src/components/post-card";
      export default function Card(props) {
        return <><PostCard {...props} /><data hidden value={[...props.post.tags, ...props.post.authors].join()} /></>;
      }`,
    "content/posts/_index.md": file({ title: "Hello" }, "I make *things*."),
    "content/pages/tags/tea/_index.md": file({ title: "On tea", description: "Leaves and water." }),
    "content/projects/cover.png": await picture(1600, 900),
    "content/projects/_index.mdx": file(
      { title: "Things", cover: "cover.png" },
      "export const Sum = () => <b>{1 + 1} so far</b>;\n\nI have made <Sum />.\n\n$$\nx^2\n$$",
    ),
    "content/projects/kiln.md": file({ title: "Kiln", weight: 1, cover: "cover.png", tags: ["tea"] }),
    "content/projects/loom.md": file({ title: "Loom", weight: 2 }),
    "content/projects/boat.md": file({ title: "Boat", weight: 3 }),
    "content/projects/shed.md": file({ title: "Shed", weight: 4 }),
    "content/changelog/one.md": file({ title: "One", date: "2024-05-01" }),
    "content/changelog/two.md": file({ title: "Two", date: "2025-05-01" }),
    "content/changelog/zero.md": file({ title: "Zero", date: "2024-06-01", pinned: true }),
    "content/guides/b.md": file({ title: "Brewing", date: "2025-01-01" }),
    "content/guides/a.md": file({ title: "Airing", date: "2024-01-01" }),
    "content/notes/2025-02-03-short.md": file({ tags: ["tea"] }, "The kettle is on."),
    "content/links/essay.md": file(
      { title: "Essay", date: "2025-01-02", link: "https://example.org/a", tags: ["tea"] },
      "",
    ),
  });
  await build(root);
  site = await browseSite(root);
});
afterAll(() => site?.close());

const texts = (page, selector: string) => page.locator(selector).allTextContents();
const hrefs = (page, selector: string) =>
  page.locator(selector).evaluateAll((links) => links.map((link) => link.getAttribute("href")));

test.each(["/", "/projects/", "/changelog/", "/guides/", "/tags/tea/", "/archive/"])(
  "%s hydrates, passes axe in light and in dark, and fits a phone",
  async (sitePath) => {
    const { page, errors } = await site.open(sitePath, { reducedMotion: "reduce" });
    await page.waitForFunction("window.___navigate");
    expect(await axeFindings(page)).toEqual([]);
    await page.emulateMedia({ colorScheme: "dark" });
    await page.setViewportSize({ width: 320, height: 800 });
    expect(await axeFindings(page)).toEqual([]);
    expect(await sidewaysScroll(page)).toBe(0);
    expect(errors).toEqual([]);
  },
);

test("a home page with no posts of its own has its introduction and the first three of each section", async () => {
  const { page } = await site.open("/");
  expect(await page.title()).toBe("Hello · Workshop");
  expect(await texts(page, "h1, .md-blog-intro-text em, .md-blog-empty")).toEqual(["Hello", "things"]);
  expect(await texts(page, ".md-blog-latest-header h2")).toEqual(["Things", "Changelog", "Guides", "Notes", "Links"]);
  expect(await texts(page, "[data-section=projects] h3")).toEqual(["Kiln", "Loom", "Boat"]);
});

test("an introduction has its components and maths on the first page, and serves the head", async () => {
  const { page } = await site.open("/projects/");
  expect(await page.textContent(".md-blog-intro-text b")).toBe("2 so far");
  expect(await styleOf(page, ".katex", "font-family")).toContain("KaTeX");
  const sameCover = (await site.open("/projects/kiln/")).page;
  expect(await metaOf(page, "og:image")).toBe(await metaOf(sameCover, "og:image"));
  expect(readBuilt(root, "/projects/page/2/")).not.toMatch(/class="md-blog-intro-text|katex\.css/);
  await page.goto(`${site.origin}/tags/tea/`);
  expect([await page.title(), await metaOf(page, "description")]).toEqual(["On tea · Workshop", "Leaves and water."]);
});

test.each(["/", "/projects/"])(
  "the grid of %s asks for a cover at the width at which it shows it",
  async (sitePath) => {
    const { page } = await site.open(sitePath);
    for (const width of [360, 500, 700, 900, 1280]) {
      await page.setViewportSize({ width, height: 800 });
      const ratio = await page.locator(".md-blog-grid img").evaluate((image: HTMLImageElement) => {
        const sizes = image.sizes.split(", ").map((size) => /^(\(.*?\) )?(.*)$/.exec(size)!);
        const probe = document.body.appendChild(document.createElement("div"));
        probe.style.width = sizes.find(([, query]) => !query || matchMedia(query).matches)![2]!;
        const asked = probe.offsetWidth;
        probe.remove();
        return asked / image.width;
      });
      expect(ratio, `at ${width}px`).toBeCloseTo(1, 1);
    }
  },
);

test("a grid is wide, also when the router brings it, and other pages lack its styles", async () => {
  expect(readBuilt(root, "/changelog/")).not.toContain("md-blog-grid");
  const { page } = await site.open("/changelog/");
  await page.waitForFunction("window.___navigate");
  await page.click("header a:text('Things')");
  await expect.poll(async () => (await boxOf(page, ".md-blog-grid")).width).toBe(1088);
  expect(await texts(page, ".md-blog-pagination a")).toEqual(["Next"]);
  expect(await page.innerText("main")).not.toContain("min read");
});

test("a compact list has years only in order of date", async () => {
  const { page } = await site.open("/changelog/");
  expect(await texts(page, "main h2, main li a")).toEqual(["Pinned", "Zero", "2024", "One", "2025", "Two"]);
  await page.goto(`${site.origin}/guides/`);
  expect(await texts(page, "main h2, main li a")).toEqual(["Airing", "Brewing"]);
});

test("lists that span sections name them, and lead to a note and to both ends of a link post", async () => {
  const { page } = await site.open("/tags/tea/");
  expect(await texts(page, ".md-blog-section-name")).toEqual(["Notes", "Links", "Things"]);
  expect(await texts(page, "main h2")).toEqual(["Essay", "Kiln"]);
  expect(await hrefs(page, "[data-untitled] a:has(time)")).toEqual(["/notes/short/"]);
  for (const list of ["/tags/tea/", "/archive/"]) {
    await page.goto(site.origin + list);
    expect(await hrefs(page, "[data-section=links] a")).toEqual(["https://example.org/a", "/links/essay/", "/links/"]);
  }
  expect(await page.textContent("[data-untitled] .p-name")).toBe("The kettle is on.");
});

test("a shadowed card has a post's tags and authors, in a list and in a grid", () => {
  for (const list of ["/links/", "/projects/"]) expect(readBuilt(root, list)).toContain('value="tea,The maker"');
});
