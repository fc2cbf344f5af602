import { expect, test } from "vitest";
import { renderMarkdown } from "../../support/markdown.js";
import { mdBlog, siteWith } from "../cli/md-blog.js";
import { tempFolder } from "../../support/folders.js";

async function problemsOf(files: Record<string, string>) {
  const placed = Object.entries(files).map(([name, text]) => [`content/posts/${name}`, text]);
  const { stdout } = await mdBlog(tempFolder({ ...siteWith(), ...Object.fromEntries(placed) }), "check", "--json");
  return JSON.parse(stdout).problems.map(({ severity, kind, line }) => `${severity} ${kind} ${line}`);
}

test("a HEIC photo gets a warning where it is shown, and none where it is linked", async () => {
  const post = "---\ntitle: A\ncover: a.HEIC\n---\n![](a.HEIC)\n\n[Original](a.HEIC)";
  expect(await problemsOf({ "2020-01-01-a.md": post, "a.HEIC": "photo" })).toEqual([
    "warning image-format 3",
    "warning image-format 5",
  ]);
});

test.each([
  [["path: /My-Post/\naliases: [/my-post/]"], ["hint url-case 4"]],
  [["path: /My-Post/", "aliases: [/my-post/]"], ["hint url-case 3"]],
  [
    ["path: /My-Post/", "path: /my-post/"],
    ["hint url-case 3", "warning url-collision 3"],
  ],
  [["aliases: [/Old/, /old/]"], []],
])("URLs that differ only in case: %j", async (frontMatters, expected) => {
  const files = frontMatters.map((text, at) => [`2020-01-0${at + 1}-${at}.md`, `---\ntitle: A\n${text}\n---\nText`]);
  expect((await problemsOf(Object.fromEntries(files))).sort()).toEqual(expected);
});

test("what is missing stays under the path prefix", async () => {
  const body = '<video poster="/gone.jpg" src="/gone.mp4"></video>\n\n![](/gone.png)';
  const { html } = await renderMarkdown(body, { config: { pathPrefix: "/pre" } });
  expect(html.match(/[^"]*gone[^"]*/g)).toEqual(["/pre/gone.jpg", "/pre/gone.mp4", "/pre/gone.png"]);
});

test.each([
  [".gitignore", "file-gitignore"],
  ["My.File.js", "file-my-file-js"],
])("the gist's file %s is at #%s", async (file, anchor) => {
  expect((await renderMarkdown(`\`gist:u/abc#${file}\``)).html).toContain(`/u/abc#${anchor}"`);
});

test.each([
  ["https://example.org/a", true],
  ["www.example.org", true],
  ["[example.org](https://example.org/)", true],
  ["[example.org](https://example.org/a)", false],
])("%s shows its address: %s", async (body, isBare) => {
  expect((await renderMarkdown(body)).html.includes("data-bare")).toBe(isBare);
});
