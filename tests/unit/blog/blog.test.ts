import path from "node:path";
import { expect, test } from "vitest";
import { openBlog } from "../../../gatsby-theme-md-blog/node/blog/open-blog.js";
import { checkBlog } from "../../../gatsby-theme-md-blog/node/pipeline/check-blog.js";
import { checkLinks } from "../../../gatsby-theme-md-blog/node/blog/check-links.js";
import { contentsHtml, nestHeadings } from "../../../gatsby-theme-md-blog/node/blog/contents.js";
import { findRelations } from "../../../gatsby-theme-md-blog/node/blog/relations.js";
import { describeScheduled } from "../../../gatsby-theme-md-blog/node/blog/scheduled.js";
import { tempSite } from "../../support/folders.js";
import { blankPng, drawing } from "../assets/pictures.js";

const now = new Date("2024-06-01T00:00:00Z");
const post = (name, day, keys = "", body = "Text.") => ({
  [`content/posts/${name}.md`]: `---\ntitle: ${name}\ndate: 2024-01-0${day}\n${keys}\n---\n${body}\n`,
});
const read = (settings) => openBlog(settings, { now, showUnpublished: false });
const titles = (posts) => posts.map((one) => one.title).join("");

test("lists are paginated under basePath, and leave out unlisted posts and drafts", async () => {
  const settings = tempSite(
    {
      ...post("a", 1, "tags: x\nseries: S"),
      ...post("b", 2, "tags: x\nseries: S"),
      ...post("c", 3, "tags: x\nseries: S"),
      ...post("d", 4, "tags: x\nhidden: true"),
      ...post("e", 5, "tags: x\ndraft: true"),
    },
    { basePath: "/blog", postsPerPage: 2 },
    { trailingSlash: "never" },
  );
  const pages = (await read(settings)).plan.pages
    .flatMap(({ list }) => list ?? [])
    .map((page) => [page.path, titles(page.posts), page.previousPath, page.nextPath]);
  expect(pages.sort()).toEqual([
    ["/blog", "cb", null, "/blog/page/2"],
    ["/blog/archive", "cba", null, null],
    ["/blog/page/2", "a", "/blog", null],
    ["/blog/series/s", "abc", null, null],
    ["/blog/tags/x", "cb", null, "/blog/tags/x/page/2"],
    ["/blog/tags/x/page/2", "a", "/blog/tags/x", null],
  ]);
});

test("related posts share the most, and the rarest, tags", async () => {
  const blog = await read(
    tempSite({
      ...post("a", 1, "tags: [common, rare]"),
      ...post("b", 2, "tags: [common]"),
      ...post("c", 3, "tags: [common]"),
      ...post("d", 4, "tags: [rare]"),
      ...post("e", 5, "tags: [common, rare]"),
      ...post("f", 6, "tags: [alone]"),
    }),
  );
  const related = [...findRelations(blog, [])].map(([one, { related }]) => [one.title, titles(related)]);
  expect(Object.fromEntries(related)).toMatchObject({ a: "edb", f: "" });
});

test("a scheduled post is named, with when it is due", async () => {
  const settings = tempSite(
    { "content/posts/soon.md": "---\ntitle: Soon\ndate: 2025-07-01 09:30\n---\nx" },
    { timeZone: "Europe/Lisbon" },
  );
  expect(describeScheduled((await read(settings)).content.withheld, settings)).toEqual([
    "content/posts/soon.md is scheduled: build again after 2025-07-01 09:30 (Europe/Lisbon) to publish it.",
  ]);
});

test("a check finds missing and corrupt images and dead anchors, and does not judge unknown pages", async () => {
  const body =
    "![](gone.png)\n\n![](bad.png)\n\n[ok](b.md#日本語) [ok](/b/#set-up) [ok](#top) [ok](/tags/)\n\n[no](b.md#setup)\n\n[?](/prices/)";
  const settings = tempSite({
    ...post("a", 1, "cover: nocover.jpg", body),
    ...post("b", 2, "", "## Set up\n\n## 日本語"),
    "content/posts/bad.png": "not a picture",
  });
  const { problems, unchecked } = await checkBlog(settings, { now, concerns: () => true });
  expect(problems.map(({ file, line, kind }) => [path.basename(file), line, kind])).toEqual([
    ["a.md", 4, "missing-image"],
    ["a.md", 6, "missing-image"],
    ["a.md", 8, "corrupt-image"],
    ["a.md", 12, "dead-anchor"],
  ]);
  expect(problems.at(-1).fix).toBe("Did you mean #set-up?");
  expect(unchecked).toMatchObject([{ line: 14, link: "/prices/" }]);
});

test("an image of too many pixels names the limit, which a drawing does not have", async () => {
  const settings = tempSite({
    ...post("a", 1, "", "![a](map.png) ![b](map.svg)"),
    "content/posts/map.png": blankPng(17_000, 16_000),
    "content/posts/map.svg": drawing('width="17000" height="16000"'),
  });
  expect((await checkBlog(settings, { now, concerns: () => true })).problems).toMatchObject([
    { message: "image is too large: map.png has 17000×16000 pixels, and the limit is 268 million" },
  ]);
});

test("a dead link gets the page of the same name, or the nearest", async () => {
  const links = ["/2019/09/lisbon.html", "/prises/", "/nothing-like-it/", "/prices"].map((path, line) => ({
    written: path,
    path,
    line,
    hash: "",
  }));
  const checked = [{ entry: { file: "a.md", path: "/a/" }, ids: [], links }];
  const { problems } = await checkLinks(checked, { paths: ["/lisbon/", "/prices/"], judge: () => "dead" });
  expect(problems.map((problem) => problem.fix)).toEqual([
    "Did you mean /lisbon/?",
    "Did you mean /prices/?",
    undefined,
  ]);
});

test("the contents nest across skipped levels, and keep text as text", () => {
  const headings = nestHeadings([3, 2, 4, 3].map((depth, at) => ({ id: `h${at}`, text: "<b>", depth })));
  expect(headings.map(({ id, children }) => [id, children.map((child) => child.id)])).toEqual([
    ["h0", []],
    ["h1", ["h2", "h3"]],
  ]);
  expect(contentsHtml(headings, 2, "/a/")).toBe('<ul><li><a href="/a/#h1">&#x3C;b></a></li></ul>');
});
