import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { listFiles, tempFolder } from "../../support/folders.js";
import { mdBlog } from "../cli/md-blog.js";
import { item, wxr } from "./exports.js";

const record = (fields: object) =>
  JSON.stringify([{ BlogPostTitle: "Trams", BlogPostBody: "Text", BlogPostDate: "2019-09-21", ...fields }]);

async function importing(files: Record<string, string>, ...args: string[]) {
  const root = tempFolder(files);
  const result = await mdBlog(root, "import", "export", "--out", "out", ...args);
  const posts = listFiles(root).filter((name) => name.startsWith("out/"));
  return { ...result, posts: posts.map((name) => fs.readFileSync(path.join(root, name), "utf8")) };
}

test.each([
  ["there is no such file", {}, []],
  ["BlogPostTitle is not text", { export: record({ BlogPostTitle: { value: "A" } }) }, []],
  ["an item of mine has no name", { export: record({ mine: [{ id: 1 }] }) }, ["--map", "tags=mine"]],
  ["over the limit of 256 KB", { export: record({ mine: "a b ".repeat(70_000) }) }, ["--map", "summary=mine"]],
  ["no GUID with a path", { export: record({}), media: "a,b" }, ["--media", "media"]],
])("nothing is written when it says: %s", async (message, files, args) => {
  expect(await importing(files, ...args)).toMatchObject({
    code: 1,
    posts: [],
    stderr: expect.stringContaining(message),
  });
});

test.each([
  ["[embed]https://example.com/talk[/embed]", "<https://example.com/talk>"],
  ['[gallery ids="404"]', 'gallery ids="404"'],
  ["[caption] never closed", "caption] never closed"],
  ['<picture><source srcset="/a.webp"><img src="/a.png" alt="A"></picture>', "![A](/a.png)"],
])("WordPress's %s keeps its content", async (body, markdown) => {
  const { posts } = await importing({ export: wxr([item({ "content:encoded": body })]) });
  expect(posts).toEqual([expect.stringContaining(markdown)]);
});
