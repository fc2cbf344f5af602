import path from "node:path";
import { expect, test } from "vitest";
import { PublicFolder } from "../../../gatsby-theme-md-blog/node/fs/public-folder.js";
import { readBuilt } from "../../support/gatsby.js";
import { listFiles, tempFolder, writeFiles } from "../../support/folders.js";

const published = (root) => listFiles(path.join(root, "public")).filter((name) => name !== ".md-blog-files");

test("a build removes what an earlier run wrote and it does not want, and nothing else", async () => {
  const root = tempFolder({ "public/theirs.txt": "x" });
  const first = new PublicFolder(root);
  await Promise.all(
    ["/kept.txt", "/a/b/draft.pdf", "/now-static.txt", "/now-a-page/index.html"].map((name) => first.write(name, "x")),
  );
  // No sweep: the first run was `gatsby develop`, or was killed.

  writeFiles(root, { "static/now-static.txt": "x" });
  const second = new PublicFolder(root);
  second.claim("/kept.txt");
  second.sweep((name) => name === "/now-a-page/index.html");

  expect(published(root)).toEqual(["kept.txt", "now-a-page/index.html", "now-static.txt", "theirs.txt"]);
  expect(second.exists("/a")).toBe(false);
  expect(readBuilt(root, "/.md-blog-files")).not.toContain("kept");
});

test.each([
  ["beside a new one", ["/cards/old.png"]],
  ["beside a new one and elsewhere", ["/cards/old.png", "/deep/down/old.pdf"]],
])("files that are outdated %s are removed", async (_, outdated) => {
  const root = tempFolder({ "public/cards/theirs.png": "x" });
  for (const names of [outdated, ["/cards/new.png"]]) {
    const output = new PublicFolder(root);
    for (const name of names) await output.write(name, "x");
    output.sweep();
  }
  expect(published(root)).toEqual(["cards/new.png", "cards/theirs.png"]);
});

test("nothing is written outside public", async () => {
  await expect(new PublicFolder(tempFolder()).write("/../x.txt", "x")).rejects.toThrow("outside the public folder");
});
