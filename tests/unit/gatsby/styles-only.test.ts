import { createRequire } from "node:module";
import path from "node:path";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { stylesOnly } from "../../../gatsby-theme-md-blog/node/gatsby/internals/webpack/styles-only.js";
import { listFiles, tempFolder } from "../../support/folders.js";

const webpack = promisify(createRequire(import.meta.url)("webpack"));

/** The files that webpack writes for a site in the shape of Gatsby's. */
async function bundle(entry: object) {
  const root = tempFolder({
    "production-app.js": 'require("./api-runner-browser-plugins"); require("$virtual/async-requires");',
    "api-runner-browser-plugins.js": 'exports.font = new URL("./font.woff2", import.meta.url);',
    "virtual/async-requires.js": 'exports.post = () => import(/* webpackChunkName: "post" */ "../post.js");',
    "post.js": 'import React from "react"; export default [React, new URL("./widget.js", import.meta.url)];',
    "node_modules/react/index.js": 'exports.mark = new URL("./read.txt", import.meta.url);',
    "node_modules/react/read.txt": "",
    "font.woff2": "",
    "widget.js": "",
  });
  let isApplied = false;
  const stats = await webpack({
    mode: "none",
    context: root,
    entry: { app: path.join(root, "production-app"), ...entry },
    resolve: { alias: { $virtual: path.join(root, "virtual") } },
    output: { path: path.join(root, "public"), assetModuleFilename: "[name][ext]" },
    plugins: [stylesOnly(() => (isApplied = true))],
  });
  expect(stats.compilation.errors).toEqual([]);
  const files = listFiles(path.join(root, "public"));
  expect(isApplied).toBe(!files.includes("app.js"));
  return files;
}

test("the files that templates and plugins import are written, React is not read, and no bundle is left", async () => {
  expect(await bundle({})).toEqual(["font.woff2", "widget.js"]);
});

test("a site with an entry of its own keeps the whole bundle", async () => {
  expect(await bundle({ own: "./widget.js" })).toEqual(
    expect.arrayContaining(["app.js", "own.js", "post.js", "read.txt"]),
  );
});
