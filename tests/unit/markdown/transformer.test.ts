import { createRequire } from "node:module";
import path from "node:path";
import { expect, test } from "vitest";
import { one } from "../../support/html.js";
import { markdownSite, picture, renderMarkdown } from "../../support/markdown.js";

const image = await picture(60, 40);
const withPlugin = (code: string) => ({
  files: { "plugins/mine/index.js": code, "content/posts/post/a.png": image },
  options: { markdown: { plugins: ["mine"] } },
});

test("equal bodies in two folders, rendered at once, each get their own files", async () => {
  const files = { "content/posts/a/x.png": await picture(10, 10), "content/posts/b/x.png": await picture(20, 20) };
  const { render, settings } = await markdownSite({ files });
  const inFolder = (name: string) =>
    render("![](x.png)", { entry: { file: path.join(settings.contentPath, name, "index.md") } });
  const results = await Promise.all([inFolder("a"), inFolder("b")]);
  expect(results.map(({ html }) => one(html, "img").width)).toEqual([10, 20]);
});

test("the cache keys of a site's own transformer stay as they were", async () => {
  const setFields = createRequire(import.meta.url)("gatsby-transformer-remark/extend-node-type");
  const keys: string[] = [];
  const cache = { get: async () => undefined, set: async (key: string) => keys.push(key) };
  const args = { type: { name: "MarkdownRemark" }, basePath: "/own", cache, getNodesByType: () => [] };
  const { html } = await setFields(args, { plugins: [] });
  const renderOwn = async () => {
    await html.resolve({ id: "own", internal: { content: "a", contentDigest: "digest" } }, {}, {});
    return keys.splice(0);
  };
  const before = await renderOwn();
  await renderMarkdown("b");
  expect(before).not.toEqual([]);
  expect(await renderOwn()).toEqual(before);
});

test("a body is parsed once, and rendering takes the tree that was checked", async () => {
  let parses = 0;
  function countParses() {
    this.data("fromMarkdownExtensions", [{ transforms: [() => void parses++] }]);
  }
  const { html } = await renderMarkdown("a", { options: { markdown: { remarkPlugins: [countParses] } } });
  expect([html, parses]).toEqual(["<p>a</p>", 1]);
});

test("a plugin that changes the source gets its source parsed", async () => {
  const code = `exports.mutateSource = ({ markdownNode }) => { markdownNode.internal.content += " *b*{.c}"; };`;
  expect((await renderMarkdown("a", withPlugin(code))).html).toBe('<p>a <em class="c">b</em></p>');
});

test("a plugin sees images as written, and may parse fragments with the compiler", async () => {
  const code = `module.exports = async ({ markdownAST, compiler }) => {
    const image = markdownAST.children[0].children[0];
    if (image.type !== "image") return;
    const fragment = await compiler.parseString("*" + image.url + "*");
    markdownAST.children.push({ type: "html", value: compiler.generateHTML(fragment) });
  };`;
  const { html } = await renderMarkdown("![](a.png#left)", withPlugin(code));
  expect(one(html, "em").text).toBe("a.png#left");
  expect(one(html, "[data-align=left] img").width).toBe(60);
});

test("gfm and footnotes can be turned off", async () => {
  const body = "~~a~~ b[^1]\n\n[^1]: c d";
  expect((await renderMarkdown(body)).html).toMatch(/<del>.*data-footnotes/s);
  const { html } = await renderMarkdown(body, { options: { markdown: { gfm: false, footnotes: false } } });
  expect(html).toBe("<p>~~a~~ b[^1]</p>\n<p>[^1]: c d</p>");
});
