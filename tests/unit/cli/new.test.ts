import fs from "node:fs";
import path from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { loadSiteSettings } from "../../../gatsby-theme-md-blog/node/cli/find-site.js";
import { startDraft } from "../../../gatsby-theme-md-blog/node/cli/start-draft.js";
import { readContent } from "../../../gatsby-theme-md-blog/node/content/read-content.js";
import { listFiles, tempFolder } from "../../support/folders.js";
import { mdBlog, siteWith } from "./md-blog.js";

afterEach(() => vi.useRealTimers());

test("prints the path of a draft that the theme reads back", async () => {
  const root = tempFolder(siteWith({ contentPath: "writing" }));
  const title = 'Part 2: "../Olá" &amp; #more';
  const { code, stdout } = await mdBlog(root, "new", title);
  expect([code, stdout]).toEqual([0, expect.stringMatching(/^writing\/\d{4}-\d\d-\d\d-part-2-olá-amp-more\.md\n$/)]);
  const { settings } = await loadSiteSettings(root);
  expect(await readContent(settings, { now: new Date(), showUnpublished: false })).toMatchObject({
    problems: [],
    entries: [],
    withheld: [{ title, status: "draft", file: path.join(root, stdout.trim()) }],
  });
});

test("takes today from the blog's zone, and never overwrites", async () => {
  vi.useFakeTimers({ toFake: ["Date"], now: new Date("2024-03-01T23:30:00Z") });
  const root = tempFolder(siteWith({ timeZone: "Asia/Tokyo" }));
  const file = path.join(root, await startDraft("Hello", root));
  expect(path.basename(file)).toBe("2024-03-02-hello.md");
  fs.writeFileSync(file, "An hour of work");
  await expect(startDraft("hello!", root)).rejects.toThrow("exists");
  expect(fs.readFileSync(file, "utf8")).toBe("An hour of work");
});

test("writes nothing outside a site", async () => {
  const folder = tempFolder();
  expect(await mdBlog(folder, "new", "Hello")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("no gatsby-config"),
  });
  expect(listFiles(folder)).toEqual([]);
});

const SECTIONS = { sections: { notes: { list: "full" }, work: { contentPath: "cv" } } };

test.each(["UTC", "America/New_York"])("in %s, notes keep their order and each has its own URL", async (timeZone) => {
  const root = tempFolder({ ...siteWith({ ...SECTIONS, timeZone }), "cv/.keep": "" });
  const made = [];
  // The clocks of New York go back at 06:00.
  for (const [time, ...title] of [["05:30"], ["05:30"], ["06:10", "Zebra"], ["06:20", "Ant"], ["06:30"]]) {
    vi.useFakeTimers({ toFake: ["Date"], now: new Date(`2024-11-03T${time}:00Z`) });
    made.unshift(path.join(root, (await mdBlog(root, "new", "--section", "notes", ...title)).stdout.trim()));
  }
  const { posts, problems } = JSON.parse((await mdBlog(root, "check", "--json")).stdout);
  expect(posts.map(({ file }) => path.join(root, file))).toEqual(made);
  expect(posts.map(({ hasOwnTitle }) => hasOwnTitle)).toEqual([false, true, true, false, false]);
  expect(posts.at(-1).url).toMatch(/^\/notes\/20241103-0\d3000\/$/);
  expect([new Set(posts.map(({ url }) => url)).size, problems]).toEqual([5, []]);
});

test.each([
  [["work", "A job"], 0, /^cv\/[\d-]+a-job\.md\n$/],
  [["work"], 2, /a post in work needs a title/],
  [["constructor", "A"], 2, /no section "constructor". The sections are: notes, work\./],
])("new --section %j exits with %i", async (args, code, text) => {
  const root = tempFolder(siteWith(SECTIONS));
  const result = await mdBlog(root, "new", "--section", ...args);
  expect([result.code, result.stdout + result.stderr]).toEqual([code, expect.stringMatching(text)]);
  expect(listFiles(root)).toHaveLength(code ? 1 : 2);
});
