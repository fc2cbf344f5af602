import path from "node:path";
import { expect, test } from "vitest";
import { loadSiteSettings } from "../../../gatsby-theme-md-blog/node/cli/find-site.js";
import { tempFolder } from "../../support/folders.js";
import { siteWith } from "./md-blog.js";

const config = (contentPath) => `{
  trailingSlash: "never",
  pathPrefix: "/prefix",
  siteMetadata: { siteUrl: "https://example.com" },
  plugins: [false, "not-installed", { resolve: "gatsby-theme-md-blog", options: { contentPath: ${contentPath} } }],
}`;

test.each([
  ["gatsby-config.js", `module.exports = ${config("`${__dirname}/writing`")};`],
  ["gatsby-config.js", `module.exports = () => (${config('require("path").resolve("writing")')});`],
  ["gatsby-config.cjs", `module.exports = ${config('"writing"')};`],
  ["gatsby-config.mjs", `export default ${config('"writing"')};`],
  [
    "gatsby-config.ts",
    `import type { GatsbyConfig } from "gatsby"; const c: GatsbyConfig = ${config("`${__dirname}/writing`")}; export default c;`,
  ],
])("reads %s from a folder below it (%#)", async (name, source) => {
  const root = tempFolder({ [name]: source, "writing/2020/a.md": "" });
  expect(await loadSiteSettings(path.join(root, "writing/2020"))).toMatchObject({
    hasConfig: true,
    shadowFolder: path.join(root, "src/gatsby-theme-md-blog"),
    settings: {
      root,
      contentPath: path.join(root, "writing"),
      trailingSlash: "never",
      pathPrefix: "",
      siteUrl: "https://example.com",
    },
  });
});

const parentTheme = `export default ({ size }) => ({
  siteMetadata: { title: "Parent", description: "Kept" },
  plugins: [{ resolve: "gatsby-theme-md-blog", options: { postsPerPage: size } }],
});`;

test.each([
  ["plugins/parent", "plugins/parent/src"],
  ["node_modules/parent", "src"],
])("goes through a parent theme in %s, and shadows in %s", async (folder, shadows) => {
  const root = tempFolder({
    "gatsby-config.mjs": `export default { siteMetadata: { title: "Mine" }, plugins: [{ resolve: "parent", options: { size: 3 } }] };`,
    [`${folder}/gatsby-config.mjs`]: parentTheme,
    [`${folder}/gatsby-node.js`]: "throw new Error('a plugin ran');",
  });
  expect(await loadSiteSettings(root)).toMatchObject({
    shadowFolder: path.join(root, shadows, "gatsby-theme-md-blog"),
    settings: { root, postsPerPage: 3, siteMetadata: { title: "Mine", description: "Kept" } },
  });
});

test("passes over the config of a plugin on the way up", async () => {
  const root = tempFolder({ ...siteWith(), "plugins/a/gatsby-config.js": "module.exports = {};" });
  expect((await loadSiteSettings(path.join(root, "plugins/a"))).settings.root).toBe(root);
});

test("with no site, gives the defaults and the overrides", async () => {
  const root = tempFolder();
  expect(await loadSiteSettings(root, { contentPath: "." })).toMatchObject({
    hasConfig: false,
    settings: { root, contentPath: root, postsPerPage: 10 },
  });
});

test("names a config that throws, and an option that is wrong", async () => {
  const broken = tempFolder({ "gatsby-config.js": "throw new Error('no token');" });
  await expect(loadSiteSettings(broken)).rejects.toThrow(/gatsby-config\.js: no token/);
  await expect(loadSiteSettings(tempFolder(siteWith({ basepath: "/" })))).rejects.toThrow('Did you mean "basePath"');
});
