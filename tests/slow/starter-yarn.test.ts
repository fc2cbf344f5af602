import fs from "node:fs";
import path from "node:path";
import { beforeAll, expect, test } from "vitest";
import { tempFolder, writeFiles } from "../support/folders.js";
import { readBuilt } from "../support/gatsby.js";
import { gatsbyNew, titlesUnderDevelop } from "./installing/new-blog.js";
import { succeed } from "./installing/outside.js";

let root: string;
const remove = (name) => fs.rmSync(path.join(root, name), { recursive: true });

beforeAll(async () => {
  const shims = tempFolder();
  await succeed(shims, ["corepack", "enable", "--install-directory", shims, "yarn"]);
  root = await gatsbyNew({ PATH: shims + path.delimiter + process.env.PATH, npm_config_user_agent: "yarn" });

  // What the guide tells a new owner to do.
  remove("content");
  writeFiles(root, { "content/posts/2020-01-02-hello.md": "# Hello\n\nMy own words." });
  const config = path.join(root, "site/gatsby-config.mjs");
  const mine = fs
    .readFileSync(config, "utf8")
    .replace('title: "Margins"', 'title: "Mine"')
    .replace('pathPrefix: ""', 'pathPrefix: "/my-blog"');
  fs.writeFileSync(config, mine);
});

test("gatsby new installed with Yarn, which linked md-blog", async () => {
  expect(fs.existsSync(path.join(root, "node_modules/.yarn-state.yml"))).toBe(true);
  const { posts } = JSON.parse(await succeed(root, ["corepack", "yarn", "md-blog", "check", "--json"]));
  expect(posts).toMatchObject([{ title: "Hello" }]);
});

test("gatsby develop serves the owner's posts", async () => {
  expect(await titlesUnderDevelop(root)).toEqual(["Hello"]);
});

test("with nothing installed, as on a host, npm run build installs and builds under a prefix", async () => {
  ["node_modules", "gatsby-theme-md-blog/dist", ".yarn", ".cache", "public"].forEach(remove);
  const log = await succeed(root, ["npm", "run", "build", "--", "--prefix-paths"]);
  expect(log).toContain("yarn install");
  expect(readBuilt(root, "/")).toContain('href="/my-blog/hello/"');
  expect(readBuilt(root, "/rss.xml")).toContain("<title>Mine</title>");
});
