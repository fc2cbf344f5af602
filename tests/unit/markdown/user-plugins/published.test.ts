import path from "node:path";
import rehypeExternalLinks from "rehype-external-links";
import remarkBreaks from "remark-breaks";
import remarkDirective from "remark-directive";
import remarkGfm from "remark-gfm";
import { visit } from "unist-util-visit";
import { expect, test } from "vitest";
import { repository } from "../../../support/folders.js";
import { renderPost } from "../blocks/render-post.js";

const installed = (name: string) => path.join(repository, "node_modules", name);
const render = (body: string, markdown: object) => renderPost(body, { options: { markdown } });

test("gatsby-remark-smartypants runs with its options, beside the theme's own features", async () => {
  const plugins = [{ resolve: installed("gatsby-remark-smartypants"), options: { dashes: "oldschool" } }];
  const { texts } = await render('"a" -- b\n\n> [!NOTE]\n> c', { plugins });
  expect(texts("p")).toEqual(["“a” – b", "Note", "c"]);
});

test("gatsby-remark-prismjs takes over code blocks", async () => {
  const { all, texts } = await render("```js{1}\nlet a\n```", { plugins: [installed("gatsby-remark-prismjs")] });
  expect(texts(".gatsby-highlight-code-line .token.keyword")).toEqual(["let"]);
  expect(all(".shiki")).toEqual([]);
});

test("a current remark plugin changes the tree", async () => {
  const { all, texts } = await render("a\nb\n\n> [!TIP]\n> c", { remarkPlugins: [remarkBreaks] });
  expect(all("br")).toHaveLength(1);
  expect(texts(".md-blog-callout p").map((text) => text.trim())).toEqual(["Tip", "c"]);
});

test("a plugin for remark 13 adds syntax", async () => {
  const asElements = () => (tree) => visit(tree, "textDirective", (node) => void (node.data = { hName: node.name }));
  const { html } = await render("Press :kbd[Esc].", { remarkPlugins: [remarkDirective, asElements] });
  expect(html).toBe("<p>Press <kbd>Esc</kbd>.</p>");
});

test("a current plugin beside one for remark 13 is named, with the post", async () => {
  const { problems, file } = await render(":::note\na\n:::", { remarkPlugins: [remarkDirective, remarkGfm] });
  expect(problems).toMatchObject([
    {
      severity: "error",
      file,
      message: expect.stringContaining("remarkGfm (markdown.remarkPlugins[1])"),
      fix: expect.stringContaining("remark 13"),
    },
  ]);
});

test("a rehype plugin runs last, with its options, on raw HTML too", async () => {
  const rehypePlugins = [[rehypeExternalLinks, { rel: ["nofollow"] }]];
  const { all } = await render('[a](https://a.example) <a href="https://b.example">b</a>', { rehypePlugins });
  expect(all("a").map((link) => link.properties.rel)).toEqual([["nofollow"], ["nofollow"]]);
});
