import fs from "node:fs";
import path from "node:path";
import { fromHtml } from "hast-util-from-html";
import { selectAll } from "hast-util-select";
import { toString } from "hast-util-to-string";
import { expect, test } from "vitest";
import { memoryStore } from "../../../gatsby-theme-md-blog/node/fs/store.js";
import { feedHtml } from "../../../gatsby-theme-md-blog/node/outputs/feeds/feed-html.js";
import { checkBlog } from "../../../gatsby-theme-md-blog/node/pipeline/check-blog.js";
import { tempSite, writeFiles } from "../../support/folders.js";
import { markdownSite, picture, renderMarkdown } from "../../support/markdown.js";
import { runOn } from "../../support/pipeline.js";

const [wide, tall] = await Promise.all([picture(900, 600), picture(600, 900)]);
const beside = (files) =>
  Object.fromEntries(Object.entries(files).map(([name, data]) => [`content/posts/post/${name}`, data]));
const all = (selector: string, html: string) => selectAll(selector, fromHtml(html, { fragment: true }));
const nameOf = ({ properties }) => decodeURIComponent(path.posix.basename(properties.src).replace(/#.*/, ""));
const rowsOf = (html: string) => all(".md-blog-gallery-row", html).map((row) => selectAll("img", row).map(nameOf));

test("listed pictures keep their order and captions, in rows that each fill the column", async () => {
  const files = beside({ "a.png": wide, "b.png": tall, "c.png": wide, "d.png": wide, "e.png": wide });
  const body =
    '::: gallery\n![B](b.png#left "Tall") ![A](a.png?width=50)\n[![C](c.png)](/c/)\n\n- ![[d.png]]\n- ![E](e.png)\n:::';
  const { html, problems } = await renderMarkdown(body, { files });
  expect(all("div.md-blog-gallery.gallery", html)).toHaveLength(1);
  expect(rowsOf(html)).toEqual([
    ["b.png", "a.png", "c.png"],
    ["d.png", "e.png"],
  ]);
  expect(all(".md-blog-gallery-tile", html).map(({ properties }) => properties.style)).toEqual(
    ["0.1818", "0.4091", "0.4091", "0.5000", "0.5000"].map((share) => `flex-grow:${share}`),
  );
  expect(all("figcaption", html).map(toString)).toEqual(["Tall"]);
  expect([all("[data-align], [data-width]", html), problems]).toEqual([[], []]);
  expect(all("img", html).at(-1)!.properties).toMatchObject({
    src: "/images/360/e.png",
    sizes: "(max-width: 720px) 50vw, 360px",
    dataZoom: "/large/900/e.png",
  });
});

test("text between pictures stays, and a lone upright picture does not fill the column", async () => {
  const body = "::: gallery Spring\n![](a.png)\n\nThen rain.\n\n![](b.png)\n:::";
  const { html } = await renderMarkdown(body, { files: beside({ "a.png": wide, "b.png": tall }) });
  expect(all(".md-blog-gallery > *", html).map((block) => toString(block))).toEqual(["Spring", "", "Then rain.", ""]);
  expect(html).toContain("flex-grow:0.4762");
});

test("a folder's pictures come in the natural order of their names, and a feed gets them plain", async () => {
  const names = ["IMG 2.png", "img 10.png", "z 100% #1.png"];
  const others = {
    "my photos/notes.txt": "",
    "my photos/.a.png": wide,
    "my photos/_b.png": wide,
    "my photos/old/c.png": wide,
  };
  const site = await markdownSite({
    files: beside({ ...others, ...Object.fromEntries(names.map((name) => [`my photos/${name}`, wide])) }),
  });
  const { html } = await site.render("::: gallery ./my photos/\n:::");
  expect(rowsOf(html).flat()).toEqual(names);
  const inFeed = feedHtml(html, "https://example.com/post/", site.settings);
  expect(all(".gallery > picture > img, .gallery > img", inFeed)).toHaveLength(3);
  expect(inFeed).not.toMatch(/flex-grow|data-zoom/);
});

test.each([
  ["../secret", { "secret/index.md": "---\ndraft: true\n---\nx" }],
  ["../secret", { "2020-01-02-secret.md": "---\ndraft: true\n---\nx" }],
  ["../secret", { "secret/index.md": "---\ndate: 2999-01-01\n---\nx" }],
  ["../_drafts", {}],
  ["../../../private", {}],
  ["./none", {}],
])("the folder %s beside %j gives nothing, and a warning", async (folder, posts) => {
  const settings = tempSite({ "private/a.png": wide, "content/assets/none/a.png": wide });
  const post = `---\ndate: 2020-01-01\n---\n::: gallery ${folder}\n:::`;
  writeFiles(settings.contentPath, { "post/index.md": post, "secret/a.png": wide, "_drafts/a.png": wide, ...posts });
  const { problems } = await checkBlog(settings, { now: new Date(), concerns: () => true });
  expect(problems).toMatchObject([{ kind: "empty-gallery", line: 4 }]);
});

test("a warm build sees a folder's new, damaged and deleted files", async () => {
  const post = "---\ndate: 2020-01-01\n---\n::: gallery .\n:::";
  const [settings, cache] = [
    tempSite(beside({ "index.md": post, "a.png": wide }), { socialCards: false }),
    memoryStore(),
  ];
  async function build() {
    const { run, entries } = await runOn(settings, cache);
    return [rowsOf(await entries[0].html()).flat(), run.problems.map(({ kind }) => kind)];
  }
  expect(await build()).toEqual([["a.png"], []]);
  writeFiles(settings.contentPath, { "post/b.png": tall, "post/c.png": "no picture" });
  fs.rmSync(path.join(settings.contentPath, "post/a.png"));
  expect(await build()).toEqual([["b.png", "c.png"], ["corrupt-image"]]);
});
