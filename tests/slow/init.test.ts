import fs from "node:fs";
import path from "node:path";
import { beforeAll, expect, test } from "vitest";
import { tempFolder } from "../support/folders.js";
import { mdBlogBin, readBuilt } from "../support/gatsby.js";
import { mdBlog, succeed } from "./installing/outside.js";

let root: string;

beforeAll(async () => {
  const old = tempFolder({
    "_config.yml": "title: Notes\nurl: https://example.com\nbaseurl: /notes\npermalink: /:year/:title",
    "_posts/2020-03-02-tea.md":
      '---\ntitle: Tea\n---\n"Green" {% aside %}and hot{% endaside %}, with [a menu](/menu.txt).',
    "_drafts/coffee.md": "---\ntitle: Coffee\n---\nSoon.",
    "menu.txt": "Tea",
  });
  root = path.join(tempFolder(), "my blog");
  await succeed(path.dirname(root), [process.execPath, mdBlogBin, "init", "my blog", "--from", old]);
});

test("the site that init installs builds, with the old URL, text and feed", async () => {
  await succeed(root, ["npm", "run", "build"]);
  const page = readBuilt(root, "/2020/tea/");
  expect(page).toContain("“Green” and hot");
  expect(page).toContain('href="/notes/menu.txt"');
  expect(page).toContain('href="https://example.com/notes/2020/tea"');
  expect(readBuilt(root, "/feed.xml")).toContain("Tea");
  expect(readBuilt(root, "/")).not.toContain("Coffee");
  expect(await mdBlog(root, "check", "--against", "public/sitemap.xml")).toContain("none would be lost");
});

test("the installed package packs itself as the repository's did", async () => {
  const second = tempFolder();
  await mdBlog(root, "init", second, "--no-install");
  const contents = async (site: string) => {
    const vendor = path.join(site, "vendor");
    return succeed(vendor, ["tar", "-tzf", ...fs.readdirSync(vendor)]);
  };
  expect(await contents(second)).toContain("package/dist/cli/init.js");
  expect(await contents(second)).toBe(await contents(root));
});
