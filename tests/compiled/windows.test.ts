// Not among the unit tests, which share their modules: here `node:path` is that of Windows.
import fs from "node:fs";
import { afterEach, expect, test, vi } from "vitest";
import { readFileName } from "../../gatsby-theme-md-blog/node/content/file-name.js";
import { inSite, isInside } from "../../gatsby-theme-md-blog/node/fs/folders.js";
import { replaceFile } from "../../gatsby-theme-md-blog/node/fs/replace-file.js";
import { withContent } from "../../gatsby-theme-md-blog/node/gatsby/internals/mdx-pages.js";
import { linksById } from "../../gatsby-theme-md-blog/node/import/links-by-id.js";
import { siteFolder } from "../../gatsby-theme-md-blog/node/options/folders.js";
import { resolveSettings } from "../../gatsby-theme-md-blog/node/options/settings.js";
import { placesInFolder } from "../../gatsby-theme-md-blog/node/references/find-in-folder.js";
import { createResolver } from "../../gatsby-theme-md-blog/node/references/resolver.js";

// The set-up file has loaded some of these modules already.
vi.hoisted(() => vi.resetModules());
vi.mock("node:path", async (original) => {
  const { win32 } = await original<typeof import("node:path")>();
  return { ...win32, default: win32 };
});
afterEach(() => vi.restoreAllMocks());

const at = (relative: string) => `C:\\My blog\\${relative.replaceAll("/", "\\")}`;
// Gatsby gives the root with forward slashes, and some terminals give the drive in lower case.
const settings = resolveSettings({ assetPath: "c:\\My blog\\content\\assets" }, { root: "C:/My blog" });

test("folders have one spelling, and are shown with forward slashes", () => {
  expect([settings.contentPath, ...settings.assetPath]).toEqual([at("content/posts"), at("content/assets")]);
  expect(inSite(at("content/posts/a.md"), settings)).toBe("content/posts/a.md");
  expect([at("a"), "C:\\My blog 2\\a", "D:\\My blog\\a"].map((file) => isInside(file, settings.root))).toEqual([
    true,
    false,
    false,
  ]);
  for (const written of ["src", "/src", ".\\src", "c:/My blog/src"])
    expect(siteFolder(written, settings)).toBe(at("src"));
});

test("a post is named by its folders", () => {
  const source = {
    kind: "post",
    file: at("content/posts/travel/2020-01-02-trip/index.md"),
    folder: settings.contentPath,
  };
  expect(readFileName(source, settings)).toMatchObject({
    relative: "travel/2020-01-02-trip/index.md",
    name: "trip",
    folders: ["travel"],
  });
});

test.each([
  ["img/a.png", "content/posts/trip/img/a.png"],
  [".\\img\\a.png", "content/posts/trip/img/a.png"],
  ["IMG/A.png", "content/posts/trip/img/a.png"],
  ["/b.png", "content/assets/b.png"],
  ["../../assets/b.png", "content/assets/b.png"],
  ["../../../secret.png", undefined],
  ["C:\\My blog\\secret.png", undefined],
])("the reference %s leads to %s", (reference, file) => {
  const names = ["content/posts/trip/img/a.png", "content/assets/b.png", "secret.png"];
  const index = { files: new Map(names.map((name) => [at(name), {}])) };
  const resolve = createResolver(settings, index, { entries: [], withheld: [] });
  const target = resolve(reference, { file: at("content/posts/trip/index.md"), path: "/trip/" }, "image");
  expect(target).toMatchObject(file ? { type: "file", file: at(file) } : { type: "missing" });
});

test("a field's value stays in its folder", () => {
  expect(placesInFolder("a/b.png", at("src"))).toContain(at("src/a/b.png"));
  expect(placesInFolder("..\\b.png", at("src"))).toEqual([]);
});

test("what goes into a URL or a query has forward slashes", () => {
  expect(withContent("post.tsx", at(".cache/a.js"))).toBe("post.tsx?__contentFilePath=C:/My blog/.cache/a.js");
  const link = linksById(new Map([[{ id: "2", oldUrls: [] }, at("pages/about.md")]]));
  expect(link("/?p=2", at("posts/a.md"))).toEqual({ url: "../pages/about.md" });
});

test("a file that is held open is replaced once it is free, and not waited for without end", () => {
  const held = () => {
    throw Object.assign(new Error("held"), { code: "EPERM" });
  };
  const rename = vi.spyOn(fs, "renameSync").mockImplementationOnce(held).mockReturnValueOnce().mockImplementation(held);
  replaceFile("draft", "file", [1, 1]);
  expect(rename).toHaveBeenCalledTimes(2);
  expect(() => replaceFile("draft", "file", [1, 1])).toThrow("held");
});
