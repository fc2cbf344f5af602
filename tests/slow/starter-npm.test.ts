import fs from "node:fs";
import path from "node:path";
import { beforeAll, expect, test } from "vitest";
import { readBuilt } from "../support/gatsby.js";
import { gatsbyNew, titlesUnderDevelop } from "./installing/new-blog.js";
import { mdBlog, succeed } from "./installing/outside.js";

let root: string;

beforeAll(async () => {
  root = await gatsbyNew();
});

test("gatsby new installed with npm", () => {
  expect(fs.existsSync(path.join(root, "package-lock.json"))).toBe(true);
});

test("md-blog finds the site from the starter's root", async () => {
  expect(await mdBlog(root, "new", "My first post")).toMatch(/^content.posts.[\d-]+my-first-post\.md$/m);
  const shadow = await succeed(root, ["npm", "run", "md-blog", "--", "eject", "components/header"]);
  expect(shadow).toContain(path.join("site/src/gatsby-theme-md-blog/components/header.tsx"));
});

test("gatsby develop serves the blog, with the draft", async () => {
  expect(await titlesUnderDevelop(root)).toEqual(expect.arrayContaining(["My first post", "Start here"]));
});

test("gatsby build writes the blog, without the draft and with no warning", async () => {
  const log = await succeed(root, ["npx", "--no", "--", "gatsby", "build"]);
  expect(log).not.toMatch(/^warn/m);
  expect(readBuilt(root, "/start-here/")).toContain("e-content");
  expect(readBuilt(root, "/")).not.toContain("My first post");
});
