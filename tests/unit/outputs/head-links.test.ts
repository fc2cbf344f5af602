import { expect, it } from "vitest";
import { loadSharp } from "../../../gatsby-theme-md-blog/node/assets/images/sharp.js";
import { feedLinks, writeSiteFiles } from "../../../gatsby-theme-md-blog/node/outputs/head-links.js";
import { writeFiles } from "../../support/folders.js";
import { blogOf, HOSTILE, tempBlog } from "./blog.js";

const sharp = await loadSharp();
const square = (fill: string) =>
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 8 8"><rect width="8" height="8" fill="${fill}"/></svg>`;
const hrefs = (links: { href: string }[]) => links.map(({ href }) => href);
const options = { feeds: false };

it("writes icons and a manifest beside the blog, and links to them and to the feeds", async () => {
  const { context, read } = tempBlog({
    options: { basePath: "/blog" },
    config: { pathPrefix: "/p" },
    site: { title: HOSTILE },
  });
  expect(
    [...(await writeSiteFiles(context)), ...feedLinks(context, blogOf(context, []).plan.feeds, "Margins")].map(
      ({ rel, href, type }) => [rel, href, type],
    ),
  ).toEqual([
    ["icon", "/p/blog/favicon.png", "image/png"],
    ["icon", "/p/blog/favicon.svg", "image/svg+xml"],
    ["apple-touch-icon", "/p/blog/apple-touch-icon.png", "image/png"],
    ["manifest", "/p/blog/manifest.webmanifest", null],
    ["alternate", "/p/blog/rss.xml", "application/rss+xml"],
    ["alternate", "/p/blog/atom.xml", "application/atom+xml"],
    ["alternate", "/p/blog/feed.json", "application/feed+json"],
  ]);
  expect(JSON.parse(read("/blog/manifest.webmanifest"))).toMatchObject({
    name: HOSTILE,
    start_url: "/p/blog/",
    icons: [{ sizes: "any" }, { src: "/p/blog/icon-192.png", sizes: "192x192" }, { sizes: "512x512" }],
  });
  expect(await sharp(context.output.fileOf("/blog/icon-512.png")).metadata()).toMatchObject({
    width: 512,
    height: 512,
  });
  expect(await sharp(context.output.fileOf("/blog/apple-touch-icon.png")).stats()).toMatchObject({ isOpaque: true });
});

it("draws the title's first letter, and a pilcrow where the font lacks it", async () => {
  const iconOf = async (title: string) => {
    const { context, read } = tempBlog({ site: { title } });
    await writeSiteFiles(context);
    return read("/favicon.svg");
  };
  const [m, quoted, zhe, japanese, empty] = await Promise.all(["Margins", "“moon”", "Журнал", "余白", ""].map(iconOf));
  expect(quoted).toBe(m);
  expect(empty).toBe(japanese);
  expect(new Set([m, zhe, japanese]).size).toBe(3);
  expect(japanese).not.toContain('d=""');
});

it("draws siteMetadata.icon, and again only when it changes", async () => {
  const { context, nextRun, root, identity } = tempBlog({
    files: { "me.svg": square("#00f") },
    metadata: { icon: "me.svg" },
  });
  const colour = async () => [...(await sharp(context.output.fileOf("/icon-512.png")).raw().toBuffer()).subarray(0, 3)];
  await writeSiteFiles(context);
  expect(await colour()).toEqual([0, 0, 255]);

  const first = identity("/icon-512.png");
  const warm = nextRun();
  await writeSiteFiles(warm);
  warm.output.sweep();
  expect(identity("/icon-512.png")).toBe(first);

  writeFiles(root, { "me.svg": square("#0f0") });
  await writeSiteFiles(nextRun());
  expect(await colour()).toEqual([0, 255, 0]);
});

it("offers no SVG for an icon that is not one", async () => {
  const files = {
    "content/assets/me.png": await sharp(Buffer.from(square("red")))
      .png()
      .toBuffer(),
  };
  const { context } = tempBlog({ files, options, metadata: { icon: "me.png" } });
  expect(hrefs(await writeSiteFiles(context))).toEqual([
    "/favicon.png",
    "/apple-touch-icon.png",
    "/manifest.webmanifest",
  ]);
});

it.each(["src/my icon.svg", "/src/my%20icon.svg", "src\\my icon.svg", "assets/kept.svg"])(
  "finds the icon %s as it would a post's image",
  async (icon) => {
    const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>';
    const files = { "src/my icon.svg": svg, "content/assets/kept.svg": svg };
    const { context, problems, read } = tempBlog({ files, metadata: { icon } });
    await writeSiteFiles(context);
    expect([problems, read("/favicon.svg")]).toEqual([[], svg]);
  },
);

it.each(["missing.png", "corrupt.png"])("warns of the icon %s and draws the letter", async (icon) => {
  const { context, problems, written } = tempBlog({ files: { "corrupt.png": "no picture" }, metadata: { icon } });
  await writeSiteFiles(context);
  expect(problems).toMatchObject([{ kind: "unusable-icon", message: expect.stringContaining(icon) }]);
  expect(written()).toContain("favicon.svg");
});

it("links to the icon and the manifest in static, and writes none", async () => {
  const files = { "static/favicon.ico": "", "static/site.webmanifest": "" };
  const { context, written } = tempBlog({ files, options: { ...options, basePath: "/blog" } });
  expect(hrefs(await writeSiteFiles(context))).toEqual(["/favicon.ico", "/site.webmanifest"]);
  expect(written()).toEqual([]);
});

it("leaves to the site's plugins the links that they write", async () => {
  const plugins = [
    { name: "gatsby-plugin-manifest", pluginOptions: { icon: "a.png" } },
    { name: "gatsby-plugin-feed", pluginOptions: { feeds: [{ output: "/rss.xml" }] } },
  ];
  const { context, written } = tempBlog({ plugins });
  expect(
    hrefs([...(await writeSiteFiles(context)), ...feedLinks(context, blogOf(context, []).plan.feeds, "Margins")]),
  ).toEqual(["/atom.xml", "/feed.json"]);
  expect(written()).toEqual([]);
});
