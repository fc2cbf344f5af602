import { createRequire } from "node:module";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { gatsbyPluginsForConfig } from "../../../../gatsby-theme-md-blog/node/markdown/user-plugins/find-plugin.js";
import { loadUserPlugins } from "../../../../gatsby-theme-md-blog/node/markdown/user-plugins/load.js";
import { OptionsError } from "../../../../gatsby-theme-md-blog/node/options/settings.js";
import { tempSite, writeFiles } from "../../../support/folders.js";
import { renderPost } from "../blocks/render-post.js";

const append = '({ markdownAST }, { word }) => { markdownAST.children.push({ type: "html", value: word }) }';
const render = (markdown: object, files = {}) => renderPost("a", { options: { markdown }, files });

describe("a gatsby-remark plugin", () => {
  test.each([
    { "plugins/mine/index.js": `module.exports = ${append}` },
    { "plugins/mine/index.js": `exports.__esModule = true; exports.default = ${append}` },
    { "plugins/mine/index.mjs": `await 0; export default ${append}` },
    { "plugins/mine.js": `module.exports = ${append}` },
    { "node_modules/mine/package.json": '{"main":"lib"}', "node_modules/mine/lib.js": `module.exports = ${append}` },
    {
      "node_modules/mine/package.json": '{"type":"module","exports":{".":{"import":"./lib.js"}}}',
      "node_modules/mine/lib.js": `export default ${append}`,
    },
  ])("is found in %j", async (files) => {
    const { html } = await render({ plugins: [{ resolve: "mine", options: { word: "added" } }] }, files);
    expect(html).toBe("<p>a</p>\nadded");
  });

  test("adds syntax through setParserPlugins", async () => {
    const directive = JSON.stringify(createRequire(import.meta.url).resolve("remark-directive"));
    const files = { "plugins/mine.js": `exports.setParserPlugins = () => [require(${directive})]` };
    const { html } = await renderPost("::box[a]", { options: { markdown: { plugins: ["mine"] } }, files });
    expect(html).toBe("<div>a</div>");
  });

  const withSchema = {
    "plugins/mine/index.js": `module.exports = ${append}`,
    "plugins/mine/gatsby-node.js":
      'exports.pluginOptionsSchema = ({ Joi }) => Joi.object({ word: Joi.string().default("usual") })',
  };

  test("gets the defaults of its schema", async () => {
    expect((await render({ plugins: ["mine"] }, withSchema)).html).toContain("usual");
  });

  test.each([
    [{ resolve: "mine", options: { word: 1 } }, 'cannot use "mine": "word" must be a string'],
    ["mien", 'cannot find "mien". Did you mean "mine"?'],
    ["gatsby-remark-absent", "Install it"],
    ["bare", '"bare" needs a package.json'],
    ["empty", 'cannot use "empty": it exports no function'],
  ])("%j stops the build", async (plugin, message) => {
    const files = {
      ...withSchema,
      "plugins/empty/index.js": "",
      "plugins/bare/index.js": "",
      "plugins/bare/gatsby-ssr.js": "",
    };
    const loading = loadUserPlugins(tempSite(files, { markdown: { plugins: [plugin] } }));
    await expect(loading).rejects.toThrow(OptionsError);
    await expect(loading).rejects.toThrow(message);
  });

  test("whose job the theme does is skipped, with a warning if it has options", async () => {
    const plugins = ["gatsby-remark-autolink-headers", { resolve: "gatsby-remark-images", options: { maxWidth: 9 } }];
    const { gatsby, problems } = await loadUserPlugins(tempSite({}, { markdown: { plugins } }));
    expect(gatsby).toEqual([]);
    expect(problems).toMatchObject([{ severity: "warning", message: expect.stringContaining("gatsby-remark-images") }]);
  });

  test("is listed in the config only if it has code for the page", () => {
    const files = {
      ...withSchema,
      "plugins/styled/index.js": "",
      "plugins/styled/gatsby-ssr.js": "",
      "plugins/styled/package.json": "{}",
    };
    const settings = tempSite(files, { markdown: { plugins: ["mine", { resolve: "styled", options: { a: 1 } }] } });
    expect(gatsbyPluginsForConfig(settings)).toEqual([
      { resolve: path.join(settings.root, "plugins/styled/package.json"), options: { a: 1 } },
    ]);
  });
});

describe("a failure names the plugin and the post", () => {
  const fail = () => {
    throw new Error("no luck");
  };
  const rejects = () => async () => fail();
  function badSyntax() {
    this.data("fromMarkdownExtensions", [{ transforms: [fail] }]);
  }
  const files = {
    "plugins/late/index.js": 'module.exports = async () => { throw new Error("no luck") }',
    "plugins/early/index.js": 'exports.mutateSource = () => { throw "no luck" }',
  };

  test.each([
    [{ plugins: ["late"] }, "late failed: no luck"],
    [{ plugins: ["early"] }, "early failed: no luck"],
    [{ remarkPlugins: [fail] }, "fail (markdown.remarkPlugins[0]) failed: no luck"],
    [{ remarkPlugins: [() => fail] }, "markdown.remarkPlugins[0] failed: no luck"],
    [{ remarkPlugins: [badSyntax] }, "badSyntax (markdown.remarkPlugins[0]) failed: no luck"],
    [{ rehypePlugins: [() => {}, rejects] }, "rejects (markdown.rehypePlugins[1]) failed: no luck"],
  ])("%#", async (markdown, message) => {
    const { problems, file } = await render(markdown, files);
    expect(problems).toMatchObject([{ severity: "error", file, message: `the plugin ${message}` }]);
  });
});

test("unified plugins share a file, may return a new tree, and have their messages listed", async () => {
  const first = () => (tree, file) => {
    file.data.seen = file.value.trim();
    file.message("too short", tree.children[0]);
  };
  const second = () => (_, file) => ({ type: "root", children: [{ type: "text", value: `saw ${file.data.seen}` }] });
  const { html, problems, lineOf } = await render({ remarkPlugins: [first], rehypePlugins: [second] });
  expect(html).toBe("saw a");
  expect(problems).toMatchObject([{ severity: "warning", line: lineOf(1), message: expect.stringContaining("short") }]);
});

describe("the digest", () => {
  const files = {
    "plugins/local/index.js": "module.exports = () => {}",
    "plugins/local/lib/words.json": "[]",
    "node_modules/packaged/index.js": "module.exports = () => {}",
    "node_modules/packaged/package.json": '{"version":"1.0.0"}',
  };
  const markdown = { plugins: ["local", "packaged"], remarkPlugins: [[() => {}, { test: /a/, pick: () => 1 }]] };
  const [plugin, options] = markdown.remarkPlugins[0];

  async function digest(changedFiles = {}, changedOptions = {}) {
    const settings = tempSite(files, { markdown: { ...markdown, ...changedOptions } });
    writeFiles(settings.root, changedFiles);
    return (await loadUserPlugins(settings)).digest;
  }

  test("is the same in another folder, and after a post changes", async () => {
    expect(await digest({ "content/posts/a.md": "a" })).toBe(await digest());
  });

  test.each([
    ["a local plugin's file", { "plugins/local/lib/words.json": "[1]" }, {}],
    ["a package's version", { "node_modules/packaged/package.json": '{"version":"1.0.1"}' }, {}],
    ["the lockfile", { "yarn.lock": "new" }, {}],
    ["a plugin's options", {}, { plugins: [{ resolve: "local", options: { a: 1 } }, "packaged"] }],
    ["a function's source", {}, { remarkPlugins: [[() => () => {}, options]] }],
    ["a RegExp among options", {}, { remarkPlugins: [[plugin, { ...options, test: /b/ }]] }],
    ["a function among options", {}, { remarkPlugins: [[plugin, { ...options, pick: () => 2 }]] }],
  ])("changes with %s", async (_, changedFiles, changedOptions) => {
    expect(await digest(changedFiles, changedOptions)).not.toBe(await digest());
  });
});
