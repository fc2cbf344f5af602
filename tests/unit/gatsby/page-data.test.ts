import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { restorePageData, setPageDataAside } from "../../../gatsby-theme-md-blog/node/gatsby/internals/page-data.js";
import { listFiles, tempFolder, writeFiles } from "../../support/folders.js";

const FILES = { "public/page-data/app-data.json": "{}", "public/page-data/a/page-data.json": "kept", ".cache/x": "" };
const inPublic = (root) => fs.readdirSync(path.join(root, "public"));

test("it leaves public, and comes back, also over a copy that is there", () => {
  for (const meanwhile of [{}, { "public/page-data/a/page-data.json": "other" }]) {
    const root = tempFolder(FILES);
    setPageDataAside(root);
    expect(inPublic(root)).toEqual([]);
    writeFiles(root, meanwhile);
    restorePageData(root);
    expect(fs.readFileSync(path.join(root, "public/page-data/a/page-data.json"), "utf8")).toBe("kept");
    expect(fs.readdirSync(path.join(root, ".cache"))).toEqual(["x"]);
  }
});

test("the folders that Gatsby leaves when it clears its cache do not come back", () => {
  const root = tempFolder(FILES);
  setPageDataAside(root);
  for (const name of listFiles(path.join(root, ".cache"))) fs.rmSync(path.join(root, ".cache", name));
  restorePageData(root);
  expect(inPublic(root)).toEqual([]);
});

test("it stays where the site publishes files of its own there", () => {
  const root = tempFolder({ ...FILES, "static/page-data/mine.json": "{}" });
  setPageDataAside(root);
  expect(inPublic(root)).toEqual(["page-data"]);
});
