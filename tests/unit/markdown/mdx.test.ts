import path from "node:path";
import { describe, expect, it } from "vitest";
import { checkBlog } from "../../../gatsby-theme-md-blog/node/pipeline/check-blog.js";
import { readSiteComponents } from "../../../gatsby-theme-md-blog/node/shadows/site-components.js";
import { tempSite } from "../../support/folders.js";
import { markdownSite, picture } from "../../support/markdown.js";

const SHADOW = "src/gatsby-theme-md-blog/components/mdx-components.tsx";
const BOX = 'import Box from "./box"\n\n';
const files = { "content/posts/post/box.tsx": "", "content/posts/post/a.png": await picture(40, 30) };

async function mdxSite(parts: Parameters<typeof markdownSite>[0] = {}) {
  const site = await markdownSite({ ...parts, files: { ...files, ...parts.files } });
  const file = path.join(site.settings.contentPath, "post/index.mdx");
  const mdx = (body: string) => site.render(body, { entry: { file, frontmatter: { title: "Post" } } });
  return { mdx, markdown: site.render };
}
const { mdx, markdown } = await mdxSite();

function check(files: Record<string, string>, options: object = { markdown: { mdx: true } }) {
  return checkBlog(tempSite(files, options), { now: new Date(), concerns: () => true });
}
const post = (body: string) => ({ "content/posts/2020-01-01-a.mdx": `---\ntitle: A\n---\n${body}` });

describe("MDX that needs no React", () => {
  it.each([
    "## Tea {#brew}\n\n[a](https://github.com/a){.wide} and ![A](./a.png){width=20}",
    "One <!-- aside --> two\n\n<!-- more -->\n\n<!--\nlong\n\naside\n-->\n\nThree",
    "See <https://example.org/a>, <me@example.org> or <mailto:me@example.org>.",
    "If a < b, a<b and 1 <= 2, I <3 it <- so.",
    "$\\frac{a}{b} < x_{i}$\n\n$$\n\\begin{matrix} a \\end{matrix}\n$$",
    ":::tip[Title]{.wide}\nText\n:::\n\n> [!NOTE]\n> `{a}` and `<B>`\n\n```jsx\n<B c={d} />\n```",
    "By \\eqref{eq:a} and \\ref{b}:\n\n$$ a \\label{eq:a} $$\n\n$$ b \\label{b} $$",
    "<pre>\na\n\n\nb</pre>",
    "import taxes rose.\n\nexport them all.",
    "| a |\n| - |\n| b<br>c |\n\nNote[^1]\n\n[^1]: It",
    "<style>\n.a { color: red }\n</style>",
    '<kbd>Ctrl</kbd>\n\n<img src="./a.png" alt="A" />',
    "\\{a} and \\<B>",
  ])("is the same as Markdown: %j", async (body) => {
    const [result, expected] = [await mdx(body), await markdown(body)];
    expect(result.problems).toEqual([]);
    expect(result.html).toBe(expected.html);
    expect(result.module).toBeUndefined();
  });

  it.each([
    [
      '<div className="a" style={{ marginTop: -4, lineHeight: 2, "--x": 1, WebkitFlex: "none" }} data-on={true} hidden={false} />',
      '<div class="a" style="margin-top:-4px;line-height:2;--x:1;-webkit-flex:none" data-on="true"></div>',
    ],
    [
      '<svg viewBox="0 0 1 1"><path strokeWidth={2} /></svg>',
      '<svg viewBox="0 0 1 1"><path stroke-width="2"></path></svg>',
    ],
    ["<p>\n  One *two*\n</p>", "<p>One <em>two</em></p>"],
    ["<div>One\n\nTwo</div>", "<div><p>One</p><p>Two</p></div>"],
    ["<style>{`a > b { top: 0 }`}</style>", "<style>a > b { top: 0 }</style>"],
    ["<details><summary>S</summary>\nText\n</details>", "<details><summary>S</summary><p>\nText</p></details>"],
    ["So {2 * 3 + ' eggs'}", "<p>So 6 eggs</p>"],
    ["a{' '}b{/* private */}", "<p>a b</p>"],
    ["export const meta = { n: 3 }\n\n{meta.n} in {frontmatter.title}", "<p>3 in Post</p>"],
    [`${BOX}Unused`, "<p>Unused</p>"],
  ])("is HTML: %j", async (body, html) => {
    const result = await mdx(body);
    expect(result.html.trim()).toBe(html);
    expect(result.module).toBeUndefined();
  });

  it("ends the excerpt at a comment in braces", async () => {
    expect((await mdx("One\n\n{/* more */}\n\nTwo")).opening).toBe("One");
  });

  it("shows braces around an undefined name as text, and says so", async () => {
    const { html, module, collected } = await mdx("a\n\nDear {name},");
    expect([html, module]).toEqual(["<p>a</p>\n<p>Dear {name},</p>", undefined]);
    expect(collected.problems).toMatchObject([{ severity: "warning", kind: "unknown-variable", line: 7 }]);
  });
});

describe("MDX with components", () => {
  it("keeps the text for `html`, and gives Markdown inside a component every feature", async () => {
    const inside = "## Tea\n\n![A](./a.png)\n\n:::note\n[a](https://github.com/a) $x$\n:::";
    const result = await mdx(`${BOX}<Box n={[1].length} secret="prop">\n\n${inside}\n\n</Box> <!-- x -->`);
    const tight = (html: string) => html.replace(/\n|<!-- x -->|<p>\s*<!-- x --><\/p>/g, "");
    expect(tight(result.html)).toBe(tight((await markdown(inside)).html));
    expect(result.headings).toEqual([{ id: "tea", text: "Tea", depth: 2 }]);
    expect(result.module).toMatch(/import Box from ".+\/content\/posts\/post\/box"/);
    expect(result.module).toContain("/images/");
  });

  it("has the blocks that hold no code as JSON, in their places", async () => {
    const { module } = await mdx(`${BOX}A *b*{.c}\n\n<hr style={{ marginTop: 1 }} />\n\n<Box>d</Box>\n\n"e" \\\\`);
    const [before, after] = [...module!.matchAll(/json: (".*")/g)].map(([, json]) =>
      JSON.parse(JSON.parse(json)).filter((block) => block !== "\n"),
    );
    expect(before).toEqual([
      ["p", { dangerouslySetInnerHTML: { __html: 'A <em class="c">b</em>' } }],
      ["hr", { style: { marginTop: "1px" } }],
    ]);
    expect(after).toEqual([["p", { dangerouslySetInnerHTML: { __html: '"e" \\' } }]]);
  });

  it("keeps the words of two components apart, and an element whose attribute is code", async () => {
    const { html, module } = await mdx(
      `${BOX}<Box>a</Box>\n<Box>b</Box>\n\n<button onClick={() => alert(1)}>c</button>`,
    );
    expect(html.replaceAll("\n", "")).toBe("<p>a</p><p>b</p><button>c</button>");
    expect(module).toContain("onClick: () => alert(1)");
  });

  it.each(['export { default } from "./box"', "export default ({ children }) => children", 'import "./box"'])(
    "is what a post with %j is",
    async (statement) => expect((await mdx(`${statement}\n\nText`)).module).toContain("Text"),
  );

  // A component that draws a <div> in a <p> cannot be hydrated.
  it.each(["[!TIP]", "[!TIP]- A *title*"])("is in no paragraph when it stands alone below %s", async (marker) => {
    const inQuote = async (gap: string) => (await mdx(`${BOX}> ${marker}\n${gap}> <Box>a</Box>`)).module;
    expect(await inQuote("")).toContain("md-blog-callout");
    expect(await inQuote("")).toBe(await inQuote(">\n"));
  });

  it("sets the punctuation in a component, and not in code", async () => {
    const site = await mdxSite({ options: { markdown: { smartPunctuation: true } } });
    const { html } = await site.mdx(`${BOX}<Box title="'a'">"b" <kbd>"c"</kbd> {'"d"'}</Box>`);
    expect(html.trim()).toBe('<p>“b” <kbd>"c"</kbd> "d"</p>');
  });

  it("leaves out what depends on a missing import, and keeps the text", async () => {
    const body = 'import A from "./gone"\nexport const B = () => <A />\n\n<B>*one*</B>\n\n<Nope>two</Nope>';
    const { html, module } = await mdx(body);
    expect([html.replaceAll("\n", ""), module]).toEqual(["<p><em>one</em></p><p>two</p>", undefined]);
    expect((await mdx(`${BOX}${body}\n\n<Box />`)).module).not.toMatch(/gone|Nope/);
  });

  it("loads the site's components only for a post that uses one", async () => {
    const site = await mdxSite({ files: { [SHADOW]: "export default { Aside, h2: Heading }" } });
    expect((await site.mdx("<Aside />")).module).toContain("site-components");
    expect((await site.mdx("## Replaced")).module).toContain("site-components");
    expect((await site.mdx("### Plain")).module).toBeUndefined();
    expect((await mdx(`${BOX}<Box />`)).module).not.toContain("site-components");
  });

  it("shows its JSX to the user's plugins", async () => {
    type Tree = { children: { name?: string }[] };
    const rename = () => (tree: Tree) => void (tree.children[0]!.name = "aside");
    const site = await mdxSite({ options: { markdown: { remarkPlugins: [rename] } } });
    expect((await site.mdx("<Note>\nText\n</Note>")).html).toBe("<aside><p>Text</p></aside>");
  });
});

describe("md-blog check", () => {
  it.each([
    ["a\n\nOpen { here\n\nand on", 6, /never closed/, /\\\{/],
    ["a\n\n{% raw %}", 6, /no JavaScript/, /\\\{/],
    ["a\n\n<Box>\n\ntext", 6, /<Box> is never closed/, /<\/Box>/],
    ["a\n\nA List<String> here", 6, /<String> is never closed/, /\\</],
    ["a\n\n</Box>", 6, /closes nothing/, /Remove/],
    ["<div>\n<b>\n</div>", 5, /<b> is never closed/, /<\/b>/],
    ["a\n\nb <span\n  id='c'\n>d</span>", 6, /not finished/, /must not start a line/],
    ["a\n\n<Box n=1 />", 6, /tag cannot be read/, /name="text"/],
    ['a\n\nimport A from "./a"\n# Title here', 7, /import or export/, /blank line/],
  ])("gives the line and the fix for %j", async (body, line, message, fix) => {
    const { problems } = await check(post(body));
    expect(problems).toMatchObject([{ severity: "error", kind: "mdx-syntax", line }]);
    expect(problems[0]!.message).toMatch(message);
    expect(problems[0]!.fix).toMatch(fix);
  });

  it("warns of what is missing, and runs no code", async () => {
    const imports = 'import A from "./a"\nimport B from "not-installed"\nimport C from "./c"\nimport D from "./d.mdx"';
    const { problems } = await check({
      ...post(`${imports}\nexport const x = process.exit(1)\n\n<Asid />\n\n<C>[x](./gone.md) {process.exit(1)}</C>`),
      "content/posts/c.js": "process.exit(1)",
      [SHADOW]: "process.exit(1); export default { Aside }",
    });
    expect(problems.map(({ severity, line }) => `${severity} ${line}`)).toEqual(
      [4, 5, 7, 10, 12].map((line) => `warning ${line}`),
    );
    expect(problems[3]).toMatchObject({ kind: "unknown-component", fix: expect.stringContaining("<Aside>") });
  });

  it.each(["fs", "node:path"])("does not advise installing %s", async (name) => {
    const { problems } = await check(post(`import a from "${name}"`));
    expect(problems).toMatchObject([{ kind: "unresolved-import", fix: expect.stringContaining("part of Node") }]);
  });

  it("gives no hint for JSX, but one for an import that is part of a paragraph", async () => {
    const { problems } = await check(post('<div style={{ top: 0 }} />\n\nText\nimport A from "./a"'));
    expect(problems).toMatchObject([{ severity: "hint", line: 7, fix: expect.stringContaining("blank line") }]);
  });

  it("takes the title from a heading below the imports", async () => {
    const { entries } = await check({ "content/posts/2020-01-01-a.mdx": `${BOX}# Tea\n\n<div style={{ top: 0 }} />` });
    expect(entries).toMatchObject([{ title: "Tea", body: `${BOX}<div style={{ top: 0 }} />`, bodyLines: [1, 2, 5] }]);
  });

  it("reads no .mdx file by default, and names the option", async () => {
    const { entries, problems } = await check(post("Text"), {});
    expect(entries).toEqual([]);
    expect(problems).toMatchObject([{ kind: "unsupported-format", message: expect.stringContaining("markdown.mdx") }]);
  });
});

describe("the site's components", () => {
  it.each([
    ["const all: object = { A, 'B': () => <b />, h2 } satisfies object; export default all;", ["A", "B", "h2"], true],
    ['import * as more from "./more"; export default { A, ...more };', ["A", "C", "D"], true],
    [
      'import base from "gatsby-theme-md-blog/src/components/mdx-components"; export default { ...base, A };',
      ["A"],
      true,
    ],
    ["export default { A, ...make() };", ["A"], false],
    ["export default {", [], false],
  ])("are read from %j", (source, names, isComplete) => {
    const more = 'export const C = 1; export { default as D } from "./d";';
    const { root } = tempSite({ [SHADOW]: source, "src/gatsby-theme-md-blog/components/more.ts": more });
    expect(readSiteComponents([path.join(root, "src/gatsby-theme-md-blog")])).toEqual({ names, isComplete });
  });
});
