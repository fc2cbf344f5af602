import fs from "node:fs";
import path from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { listShadowable } from "../../gatsby-theme-md-blog/node/shadows/shadowable.js";
import { listFiles, repository } from "../support/folders.js";
import { build, createSite, mdBlogBin, readBuilt } from "../support/gatsby.js";
import { succeed } from "./installing/outside.js";

const post = (number) =>
  `---\ntitle: Post ${number}\ndate: 2020-01-0${number}\ntags: [a]\ncategory: b\nseries: c\n---\n## One\n\n## Two\n\n## Three\n\n\`\`\`js\nlet a;\n\`\`\``;

const root = createSite("eject", {
  "gatsby-config.mjs": `export default {
    siteMetadata: { title: "Ejected", siteUrl: "https://example.com", author: { name: "The author", bio: "Writes." } },
    plugins: [{ resolve: "gatsby-theme-md-blog", options: { hydrate: false, postsPerPage: 2, socialCards: false } }],
  };`,
  "tsconfig.json": JSON.stringify({
    extends: path.join(repository, "tsconfig.json"),
    include: ["src", path.join(repository, "gatsby-theme-md-blog/src/**/*.d.ts")],
  }),
  "content/pages/about.md": "# About\n\nText.",
  ...Object.fromEntries([1, 2, 3].map((number) => [`content/posts/${number}.md`, post(number)])),
});
const shadows = path.join(root, "src/gatsby-theme-md-blog");
const names = listShadowable().map(({ name }) => name);

// Emotion's hash covers the comments of a wrapper too.
const readPage = (file) => readBuilt(root, file).replace(/ data-emotion="[^"]*"/g, "");

async function buildPages() {
  for (const folder of [".cache", "public"]) fs.rmSync(path.join(root, folder), { recursive: true, force: true });
  const log = await build(root);
  const files = listFiles(path.join(root, "public")).filter(
    (file) => file.endsWith(".html") && !file.startsWith("_gatsby"),
  );
  return { log, pages: Object.fromEntries(files.map((file) => [file, readPage(file)])) };
}

let original;

beforeAll(async () => {
  original = await buildPages();
});

describe.each([
  ["copies", []],
  ["wrappers", ["--wrap"]],
])("%s of everything", (_, flags) => {
  const MARK = '<i id="shadowed"></i>';

  beforeAll(async () => {
    fs.rmSync(shadows, { recursive: true, force: true });
    await succeed(root, [process.execPath, mdBlogBin, "eject", ...flags, ...names]);
    // Shows that Gatsby does take the shadows.
    fs.writeFileSync(
      path.join(shadows, "slots/footer.tsx"),
      `import * as React from "react";\nexport default () => ${MARK};`,
    );
  });

  test("build the same pages, with no warning", async () => {
    const { log, pages } = await buildPages();
    expect(log).not.toMatch(/^warn/m);
    expect(Object.keys(pages)).toEqual(Object.keys(original.pages));
    for (const [file, html] of Object.entries(pages)) {
      expect(html, file).toContain(MARK);
      expect(html.replace(MARK, ""), file).toBe(original.pages[file]);
    }
  });

  test("have no type error", async () => {
    expect(await succeed(root, [process.execPath, path.join(repository, "node_modules/typescript/bin/tsc")])).toBe("");
  });
});
