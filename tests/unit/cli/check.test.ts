import { expect, test } from "vitest";
import { tempFolder } from "../../support/folders.js";
import { mdBlog } from "./md-blog.js";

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
