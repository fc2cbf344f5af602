import { expect, test } from "vitest";
import { tempFolder } from "../../support/folders.js";
import { mdBlog, siteWith } from "./md-blog.js";

const cwd = tempFolder({
  "gatsby-config.mjs": `const boom = () => { throw new Error("a plugin ran") };
    export default { plugins: [{ resolve: "gatsby-theme-md-blog",
      options: { permalink: "/:year/:slug/", markdown: { remarkPlugins: [boom] } } }] };`,
  "content/posts/trip/index.md": "---\ntitle: Trip\ndate: 2019-09-21\ntags: a, b\n---\n![](tram.jpg) [x](/prices/)",
  "content/posts/idea.md": "---\ntitle: Idea\ndate: 2019-09-22\ndraft: true\n---\nx",
  "other/broken.md": "---\ntitle: [\n---\nx",
  "other/notes.txt": "x",
});
const check = (...args) => mdBlog(cwd, "check", ...args);

test("--json gives each post as it was understood, under the site's options", async () => {
  const { code, stdout } = await check("--json");
  expect(code).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({
    problems: [{ severity: "warning", file: "content/posts/trip/index.md", line: 6 }],
    unchecked: [{ link: "/prices/" }],
    posts: [
      {
        file: "content/posts/trip/index.md",
        title: "Trip",
        date: "2019-09-21T00:00:00.000Z",
        url: "/2019/trip/",
        tags: ["a", "b"],
        public: true,
      },
      { title: "Idea", public: false },
    ],
  });
});

test.each([
  [["--strict"], 1, "warning  content/posts/trip/index.md:6  image not found: tram.jpg"],
  [["content/posts/idea.md", "--strict"], 0, "Checked 1 post (1 not public) and 0 pages: no problems."],
  [["other"], 1, "error    other/broken.md:"],
  [["other/notes.txt"], 1, "this file is not a post"],
  [["nowhere"], 2, "no such file or folder: nowhere"],
])("md-blog check %j exits with %i", async (args, code, text) => {
  const result = await check(...args);
  expect([result.code, result.stdout + result.stderr]).toEqual([code, expect.stringContaining(text)]);
});

const sectioned = tempFolder({
  ...siteWith({ intros: true, sections: { notes: { list: "full" }, absent: {} } }),
  "content/posts/_index.md": "Hello.",
  "content/notes/_index.md": "Short things.",
  "content/notes/tea.md": "---\ndate: 2020-01-02\n---\nTea is ready.",
  "content/notes/essay.md": "---\ntitle: Essay\ndate: 2020-01-01\nlink: https://example.org/\n---\n",
  "content/notes/old/_index.md": "",
  "old/notes/a.md": "---\ndate: 2020-01-01\n---\nx",
});

test("--json knows sections, notes, link posts and introductions", async () => {
  expect(JSON.parse((await mdBlog(sectioned, "check", "content/notes", "--json")).stdout).posts).toMatchObject([
    { kind: "post", section: "notes", url: "/notes/tea/", title: "Tea is ready.", hasOwnTitle: false },
    { hasOwnTitle: true, externalUrl: "https://example.org/" },
    { kind: "introduction", section: "notes", url: "/notes/" },
  ]);
});

const WHOLE = "notes: 2 posts (1 untitled, 1 link post).\nChecked 2 posts (0 not public), 0 pages and 2 introductions";

test.each([
  [[], 0, WHOLE],
  [["content"], 0, WHOLE],
  [["content/notes/tea.md"], 0, "Section notes: 1 post (1 untitled).\nChecked 1 post"],
  [["content/notes/_index.md"], 0, "and 1 introduction"],
  [["content/notes/old/_index.md"], 1, "An _index is read only as an introduction"],
  [["old/notes"], 0, "Checked 1 post (0 not public) and 0 pages"],
])("with sections, md-blog check %j exits with %i", async (args, code, text) => {
  expect(await mdBlog(sectioned, "check", ...args)).toMatchObject({ code, stdout: expect.stringContaining(text) });
});
