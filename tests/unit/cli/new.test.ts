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
