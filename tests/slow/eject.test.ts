// One site, built with no shadow and then with each kind. The same builds show which files Babel compiles.
import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { gunzipSync } from "node:zlib";
import { beforeAll, describe, expect, test } from "vitest";
import { copyOf } from "../../gatsby-theme-md-blog/node/cli/eject/shadow-source.js";
import { listShadowable } from "../../gatsby-theme-md-blog/node/shadows/shadowable.js";
import { listFiles, repository, writeFiles } from "../support/folders.js";
import { build, createSite, forgetBuild, mdBlogBin, readBuilt } from "../support/gatsby.js";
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
  forgetBuild(root);
  const log = await build(root);
  const files = listFiles(path.join(root, "public")).filter(
    (file) => file.endsWith(".html") && !file.startsWith("_gatsby"),
  );
  return { log, pages: Object.fromEntries(files.map((file) => [file, readPage(file)])) };
}

/** The files that Babel has compiled so far, as the source maps in its loader's cache name them. */
function compiledByBabel() {
  const cache = path.join(root, ".cache/webpack/babel");
  const sourcesOf = (name: string) =>
    JSON.parse(String(gunzipSync(fs.readFileSync(path.join(cache, name))))).map?.sources ?? [];
  return fs.readdirSync(cache).flatMap(sourcesOf).join("\n").replaceAll("\\", "/");
}

const MARK = '<i id="shadowed"></i>';
/** Shows that Gatsby does take the shadows. */
const markedFooter = { "slots/footer.tsx": `import * as React from "react";\nexport default () => ${MARK};` };

let original;

beforeAll(async () => {
  original = await buildPages();
});

test("Babel compiles the theme's queries, and is spared its other files", () => {
  expect(compiledByBabel()).toContain("src/hooks/use-site.ts");
  expect(compiledByBabel()).not.toMatch(/src\/(components\/header|internal\/stylesheet)\.ts|dist\/browser/);
});

test("Babel is spared the part of Gatsby's runtime that only Node runs", () => {
  expect(compiledByBabel()).not.toContain(".cache/static-entry.js");
});

test("no bundle is written, as no page would load it", () => {
  expect(
    fs.readdirSync(path.join(root, "public")).filter((name) => /^(app|framework|component)-.*\.js$/.test(name)),
  ).toEqual([]);
});

// The wrappers meet webpack's cache of the copies, where the same imports led elsewhere.
describe.each([
  ["copies", []],
  ["wrappers", ["--wrap"]],
])("%s of everything", (_, flags) => {
  beforeAll(async () => {
    fs.rmSync(shadows, { recursive: true, force: true });
    await succeed(root, [process.execPath, mdBlogBin, "eject", ...flags, ...names]);
    writeFiles(shadows, markedFooter);
  });

  test("build the same pages, with no warning", async () => {
    const { log, pages } = await buildPages();
    expect(log).not.toMatch(/^warn/m);
    expect(Object.keys(pages)).toEqual(Object.keys(original.pages));
    for (const [file, html] of Object.entries(pages)) {
      expect(html, file).toContain(MARK);
      expect(html.replace(MARK, ""), file).toBe(original.pages[file]);
    }
    expect(compiledByBabel()).toContain("src/gatsby-theme-md-blog/components/header.tsx");
  });

  test("have no type error", async () => {
    expect(await succeed(root, [process.execPath, path.join(repository, "node_modules/typescript/bin/tsc")])).toBe("");
  });
});

const git = (...args: string[]) => execFileSync("git", args, { cwd: repository, encoding: "utf8" });
const isInClone = (commit: string) =>
  spawnSync("git", ["cat-file", "-e", `${commit}^{commit}`], { cwd: repository }).status === 0;

/** What `md-blog eject` wrote for every file at a release. */
function releasedCopies(release: string) {
  const source = `${release}:gatsby-theme-md-blog/src`;
  const files = git("ls-tree", "-r", "--name-only", source).split("\n");
  const copies = files.flatMap((file) => {
    const name = file.replace(/\.tsx?$/, "");
    return [...names, "internal/fragments"].includes(name)
      ? [[file, copyOf({ name }, git("show", `${source}/${file}`))]]
      : [];
  });
  expect(copies.length).toBeGreaterThan(40);
  return Object.fromEntries(copies);
}

// Each release needs a build, as a site has one shadow of a file. Only one build targets old browsers, which is slower.
describe.each([
  { release: "3bc0aad", browsers: undefined },
  { release: "4e61abe", browsers: "chrome 55" },
])("a site from the release $release", ({ release, browsers }) => {
  const hasRelease = isInClone(release);
  let built;

  beforeAll(async () => {
    if (!hasRelease && !browsers) return;
    fs.rmSync(shadows, { recursive: true, force: true });
    writeFiles(shadows, { ...(hasRelease && releasedCopies(release)), ...markedFooter });
    if (browsers) writeFiles(root, { ".browserslistrc": browsers });
    built = await buildPages();
  });

  test("that ejected every file builds every page, with no warning", ({ skip }) => {
    skip(!hasRelease, `this clone lacks ${release}: run git fetch --unshallow`);
    expect(built.log).not.toMatch(/^warn/m);
    expect(Object.keys(built.pages)).toEqual(Object.keys(original.pages));
    for (const [file, html] of Object.entries(built.pages)) {
      expect(html, file).toContain(MARK);
      // What a token or a prop that an old copy lacks would leave.
      expect(html.replace(/<script.*?<\/script>/gs, ""), file).not.toMatch(/undefined|\[object Object\]/);
    }
    expect(built.pages["2/index.html"]).toMatch(/<h1.*Post 2.*id="three".*href="\/1\/"/s);
  });

  if (browsers)
    test("that serves old browsers has all of the theme compiled by Babel", () => {
      expect(compiledByBabel()).toContain("src/internal/stylesheet.ts");
    });
});
