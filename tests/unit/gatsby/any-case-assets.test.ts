import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { anyCaseAssets } from "../../../gatsby-theme-md-blog/node/gatsby/internals/webpack/any-case-assets.js";
import { tempFolder } from "../../support/folders.js";

const require = createRequire(import.meta.url);
const webpack = promisify(require("webpack"));

// Shaped like Gatsby's rules, whose own module would start Gatsby's reporter in the process that the tests share.
const rule = (test: RegExp) => () => ({
  test,
  use: [{ loader: require.resolve("url-loader"), options: { limit: 10_000, name: "static/[name]-[hash].[ext]" } }],
});
const rules = {
  images: rule(/\.(jpg|png)$/),
  media: rule(/\.mp4$/),
  fonts: rule(/\.woff$/),
  miscAssets: rule(/\.pdf$/),
};

/** The content of the file that the import gives a URL for. */
async function imported(name: string, content: string, siteRules: object[] = []) {
  const root = tempFolder({ "index.js": `export { default } from "./${name}";`, [name]: content });
  const stats = await webpack({
    mode: "none",
    context: root,
    entry: "./index.js",
    output: { path: path.join(root, "public"), publicPath: "/", filename: "main.cjs", library: { type: "commonjs2" } },
    module: { rules: [rules.images(), ...siteRules] },
    plugins: [anyCaseAssets(rules)],
  });
  expect(stats.compilation.errors).toEqual([]);
  const url = require(path.join(root, "public/main.cjs")).default;
  if (url.startsWith("data:")) return Buffer.from(url.split(",")[1], "base64").toString();
  return fs.readFileSync(path.join(root, "public", url), "utf8");
}

test.each(["UP.JPG", "Mixed.Png", "low.jpg", "FILM.MP4", "PAPER.PDF"])(
  "%s can be imported, small or large",
  async (name) => {
    for (const content of ["<small>", "<large>".repeat(2000)]) expect(await imported(name, content)).toBe(content);
  },
  60_000,
);

test.each([{ use: [require.resolve("url-loader")] }, { type: "asset/resource" }])(
  "a rule of the site's own is left to load the file: %#",
  async (own) => expect(await imported("UP.JPG", "<photo>", [{ test: /\.JPG$/, ...own }])).toBe("<photo>"),
  60_000,
);
