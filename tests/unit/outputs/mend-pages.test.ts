import fs from "node:fs";
import { expect, test } from "vitest";
import { beginRun, endRun } from "../../../gatsby-theme-md-blog/node/gatsby/interruptions.js";
import { mendPages } from "../../../gatsby-theme-md-blog/node/outputs/mend-pages.js";
import { writeFiles } from "../../support/folders.js";
import { tempBlog } from "./blog.js";

test.each([
  ["ended well, only new pages are read", true, "a\0b"],
  ["was killed, its pages are mended too", false, "ab"],
])("after a build that %s", (_, endedWell, oldPage) => {
  const { root, context, read } = tempBlog({ files: { "public/old/index.html": "a\0b" } });
  fs.utimesSync(context.output.fileOf("/old/index.html"), 1000, 1000);
  beginRun(root);
  if (endedWell) endRun(root);

  const { finishedBeforeMs } = beginRun(root);
  writeFiles(root, { "public/new/index.html": "a\0b" });
  const pages = ["/old/", "/new/", "/deferred/"].map((path) => ({ path, isOwn: true }));
  mendPages(context, pages, finishedBeforeMs);
  expect([read("/old/index.html"), read("/new/index.html")]).toEqual([oldPage, "ab"]);
});
