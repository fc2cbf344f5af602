import { toHtml } from "hast-util-to-html";
import { describe, expect, test } from "vitest";
import { parseFenceInfo } from "../../../../gatsby-theme-md-blog/node/markdown/blocks/code/fence-info.js";
import { highlight } from "../../../../gatsby-theme-md-blog/node/markdown/blocks/code/highlighter.js";
import { renderPost } from "./render-post.js";

const fence = (info: string, code: string) => `\`\`\`${info}\n${code}\n\`\`\``;

describe("the line that opens a block", () => {
  test.each([
    ["js", { language: "js" }],
    ["c++", { language: "c++" }],
    ['js title="my file {2}.js"', { language: "js", title: "my file {2}.js" }],
    ["js:title=src/a.js", { language: "js", title: "src/a.js" }],
    ["js:a.js {3}", { language: "js", title: "a.js", marked: "3" }],
    ["js{2}:title=a.js", { language: "js", title: "a.js", marked: "2" }],
    ["js:title=a.js{2}", { language: "js", title: "a.js", marked: "2" }],
    ['title="a.txt"', { title: "a.txt" }],
    ["js {2,5-7}", { language: "js", marked: "2,5-7" }],
    ["{2}", { marked: "2" }],
    ["{r setup}", { language: "r" }],
    ["{.python}", { language: "python" }],
    ["rust,ignore", { language: "rust" }],
    ["js showLineNumbers", { language: "js", firstLine: 1 }],
    ["js showLineNumbers{5}", { language: "js", firstLine: 5 }],
    ["js showLineNumbers=5", { language: "js", firstLine: 5 }],
    ["js{1,3}{numberLines: 10}", { language: "js", marked: "1,3", firstLine: 10 }],
    ['go {linenos=table,hl_lines=[8,"15-17"],linenostart=9}', { language: "go", marked: '8,"15-17"', firstLine: 9 }],
    ["go {linenos=false}", { language: "go" }],
    ["diff-js", { language: "js", diff: true }],
    ["js diff", { language: "js", diff: true }],
  ])("%s", (line, info) => expect(parseFenceInfo(line)).toEqual(info));
});

test("a block has its title, colours and copy button", async () => {
  const { html } = await renderPost(fence('js title="<a>.js"', "let a"));
  expect(html).toBe(
    '<div class="md-blog-code" data-language="js"><div class="md-blog-code-title">&lt;a>.js</div>' +
      '<pre class="shiki" tabindex="0"><code class="language-js"><span class="line">' +
      '<span style="color:var(--md-blog-code-token-keyword)">let</span> a</span></code></pre>' +
      '<md-blog-copy data-label="Copy" data-done="Copied"></md-blog-copy></div>',
  );
});

test.each(["js", "JS", "nonsense", "constructor", "", "html"])("the code is kept to the letter in %j", async (info) => {
  const code = '\n\t<script>"&amp;" {{ a }} $x$ 👩‍👩‍👧</script>  \n\nend';
  expect((await renderPost(fence(info, code))).texts("code")).toEqual([code]);
});

test("an unknown language is plain text, with no warning", async () => {
  const { all, problems } = await renderPost(fence("nonsense", "let a"));
  expect(all(".md-blog-code .line")).toHaveLength(1);
  expect(all(".line span")).toEqual([]);
  expect(problems).toEqual([]);
});

test("ranges mark lines, however large they are", async () => {
  const { texts } = await renderPost(fence("js{2,4-99999999999}", "a\nb\nc\nd\ne"));
  expect(texts("[data-marked]")).toEqual(["b", "d", "e"]);
});

test("comments mark lines and are removed", async () => {
  const code =
    "a // highlight-line\nb\n# highlight-next-line\nc\nd\n{/* highlight-start */}\ne\nf\n// highlight-end\ng";
  const { texts } = await renderPost(fence("js", code));
  expect(texts("[data-marked]")).toEqual(["a", "c", "e", "f"]);
  expect(texts("code")).toEqual(["a\nb\nc\nd\ne\nf\ng"]);
});

test("a patch marks changes but not its header", async () => {
  const { texts } = await renderPost(fence("diff", "--- a\n+++ b\n same\n-old\n+new"));
  expect(texts("[data-diff=remove]")).toEqual(["-old"]);
  expect(texts("[data-diff=add]")).toEqual(["+new"]);
});

test("a diff in a language is highlighted as that language", async () => {
  const { texts } = await renderPost(fence("diff-js", "-var a\n+let a"));
  expect(texts("[data-diff]")).toEqual(["-var a", "+let a"]);
  expect(texts("[data-diff] [style*=keyword]")).toEqual(["var", "let"]);
});

test("line numbers start where they are told to", async () => {
  const { all } = await renderPost([fence("js showLineNumbers=10", "a"), fence("js", "a")].join("\n\n"));
  expect(all("pre[data-line-numbers]").map((pre) => pre.properties.style)).toEqual(["counter-reset:line 9"]);
});

test.each([
  '<pre id="mine"><code class="language-js own">let a &lt; 1</code></pre>',
  '<pre id="mine" lang="js">let a &lt; 1</pre>',
])("raw HTML is highlighted and keeps its attributes: %s", async (raw) => {
  const { texts, all } = await renderPost(raw);
  expect(texts(".md-blog-code pre#mine > code.language-js")).toEqual(["let a < 1"]);
  expect(all("[style*=keyword]")).not.toEqual([]);
  expect(all("[lang]")).toEqual([]);
});

test.each(['<pre class="mermaid">a --> b</pre>', "<pre><code>type <b>this</b></code></pre>"])(
  "the author's own markup stays: %s",
  async (raw) => expect((await renderPost(raw)).html).toBe(raw),
);

test("classMap and attributes reach a highlighted block", async () => {
  const markdown = { classMap: { code: "mapped" }, attributes: { pre: { translate: "no" } } };
  const { all } = await renderPost(fence("js{1}", "a"), { options: { markdown } });
  expect(all(".md-blog-code .mapped [data-marked]")).toHaveLength(1);
  expect(all("pre.shiki[translate=no] > code.language-js")).toHaveLength(1);
});

describe("the highlighter", () => {
  const colour = async (code: string, language: string) =>
    (await highlight(code.split("\n"), language)).map((line) => toHtml(line));

  test("gives the same colours whatever languages came before", async () => {
    const samples = () => Promise.all([colour(fence("ruby", "def a; end"), "md"), colour("css`a { top: 0 }`", "js")]);
    const before = await samples();
    await Promise.all([colour("a", "ruby"), colour("a", "ts-tags")]);
    expect(await samples()).toEqual(before);
  });

  test("leaves a huge line plain, and goes on after it", async () => {
    const huge = "let a = 1;".repeat(500);
    const [first, second] = await colour(`${huge}\nlet b`, "js");
    expect(first).toBe(huge);
    expect(second).toContain("token-keyword");
  });

  test("knows the names of other highlighters", async () => {
    expect(await colour("func a()", "golang")).toEqual(await colour("func a()", "go"));
  });

  test("shows terminal colours", async () => {
    expect(await colour("\u001b[31mfail\u001b[0m", "ansi")).toEqual([
      '<span style="color:var(--md-blog-code-ansi-red)">fail</span>',
    ]);
  });
});
