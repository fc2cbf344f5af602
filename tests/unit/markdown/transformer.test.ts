import { createRequire } from "node:module";
import path from "node:path";
import fc from "fast-check";
import remark from "remark";
import remarkGfm from "remark-gfm";
import { expect, test } from "vitest";
import { parseAndKeep, takeParsed } from "../../../gatsby-theme-md-blog/node/markdown/parse.js";
import { quickGfm } from "../../../gatsby-theme-md-blog/node/markdown/quick-gfm.js";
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

test("rendering takes the tree that inspection parsed", async () => {
  const { settings, render } = await markdownSite();
  parseAndKeep("other", settings);
  await render("rendered");
  expect(takeParsed("other", settings)).toBeDefined();
  expect(takeParsed("rendered", settings)).toBeUndefined();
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

test("the quick GFM parser gives the trees of remark-gfm", () => {
  const [quick, usual] = [remark().use(quickGfm), remark().use(remarkGfm)];
  const pieces =
    "a|1|@|a@b.test|.|_|+|-|*|~~| |\n|[|](|)|`|<|>|www.a.test|https://a.test|&amp;|- [x] |WWW.|HTTP://|h|w|> |\t|\r\n|\ufeff|\0|🙂".split(
      "|",
    );
  const texts = fc.array(fc.constantFrom(...pieces), { maxLength: 12 }).map((parts) => parts.join(""));
  fc.assert(
    fc.property(texts, (text) => void expect(quick.parse(text)).toEqual(usual.parse(text))),
    { seed: 1, numRuns: 5000 },
  );
});

test("gfm and footnotes can be turned off", async () => {
  const body = "~~a~~ b[^1]\n\n[^1]: c d";
  expect((await renderMarkdown(body)).html).toMatch(/<del>.*data-footnotes/s);
  const { html } = await renderMarkdown(body, { options: { markdown: { gfm: false, footnotes: false } } });
  expect(html).toBe("<p>~~a~~ b[^1]</p>\n<p>[^1]: c d</p>");
});
