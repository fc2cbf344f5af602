import { expect, test } from "vitest";
import { checkBlog } from "../../../gatsby-theme-md-blog/node/pipeline/check-blog.js";
import { oldPost } from "./old-site.js";

/** The body starts on line 4. */
async function hintsIn(dialect: unknown, body: string) {
  const { settings } = await oldPost(dialect, body);
  const { problems } = await checkBlog(settings, { now: new Date("2030-01-01"), concerns: () => true });
  return problems.filter(({ kind }) => kind === "old-site-differs");
}

test.each([
  ["jekyll", "- Open File | Edit", 4, "made a table"],
  ["jekyll", "a ` b` c\n\n` d`", 4, "` b` (and 1 more in this post)"],
  ["jekyll", "a\n\n### Tea {.clear}", 6, "{.clear}"],
  ["jekyll", "###", 4, "empty heading"],
  ["jekyll", "Tea {.clear}\n---", 4, "{.clear}"],
  ["jekyll", "`tea`{.wide}", 4, "braces after"],
  ["jekyll", "a\n\n```js\nb\n``", 6, "showed this fence as text"],
  ["jekyll", '```js title="a"\nb\n```', 4, "showed this fence as text"],
  ["jekyll", "a | b\n-|-\nc | d\nand so on", 4, "showed this table as text"],
  ["jekyll", "see https://xn--tea.test", 4, "made dashes"],
  ["jekyll", "a\n\n[b](https://a.test/c\\(d\\))", 6, "kept the backslash"],
  ["jekyll", "```\nname: {{ tea }}\n```", 5, "Liquid, in code too: {{ tea }}"],
  ["jekyll", "1. a\n```\nb\n    c\n```", 7, "indent off this line"],
  ["jekyll", "1. a\n- b\n    - c\n  - d", 7, "lost track"],
  ["jekyll", "[a](2020-01-02-a.md) [b](2020-01-02-a.md)", 4, "link to a post's file"],
  ["jekyll", "<kbd>\\*</kbd>", 4, "read no Markdown"],
  ["hexo", "kill <job_id> now", 4, "HTML tag"],
  ["hexo", "```math\nx\n```", 4, "showed this block as code"],
  ["jekyll", "- a\n```\nb\n\nc\n```", 5, "ended it at a blank line"],
  ["hugo", "[a](2020-01-02-a.md)", 4, "link to a post's file"],
  ["hugo", "0~9 and `a`  \nthen 9~0", 4, "~9 and `a` then 9~"],
  ["hexo", "- a\n{% post_link 2020-01-02-a %} b", 5, "ended the list"],
  ["jekyll", "a \\^ b", 4, "backslash"],
  ["jekyll", "&\\#97;t", 4, "character"],
  ["hugo", "茶\n**提示：**茶", 5, "**提示：**"],
  ["hugo", "20~25 and 30~35", 4, "~25 and 30~"],
  ["hexo", "叫**「茶」**。", 4, "did not pair"],
  ["hexo", "见 https://a.test/b。好", 4, "https://a.test/b"],
  ["hugo", "a\n\n> [!TIP]\n> b\n\n> [!NOTE]\n> c", 6, "plain quote"],
  ["jekyll", "> [!note] Tea", 4, "[!note]"],
  ["hexo", "> [!WARNING]\n> b", 4, "plain quote"],
  ["hugo", "$$a\\,b$$", 4, "formula as Markdown"],
  ["hexo", "so $f'(x)$ is", 4, "formula as Markdown"],
  ["hugo", 'see "https://a.test/b" now', 4, "sign after this address"],
  ["hugo", "ssh me@10.0.0.1", 4, "mail link"],
  ["jekyll", "give <file-name> or --all", 4, "<file-name>"],
  ["jekyll", "<pre><code\n<b>a</b></pre>", 4, "no > ends it"],
  ["jekyll", "a\n: b\n:  \nc\n: d", 6, "empty definition"],
])("%s showed %j in another way", async (dialect, body, line, words) => {
  expect(await hintsIn(dialect, body)).toMatchObject([
    { severity: "hint", line, message: expect.stringContaining(words) },
  ]);
  expect(await hintsIn(undefined, body)).toEqual([]);
});

test.each([
  [
    "jekyll",
    "a `|` b\n\na \\| b\n\na | b\nc\n\na | b\n-|-\nc | d\n\n`b ` a` c`\n\n## A {#a}\n\n## B\n{: .b}\n\n1. a\n2. b",
  ],
  [
    "jekyll",
    "{% raw %}`{{ a }}`{% endraw %} [a]({% post_url 2020-01-02-a %}) <https://a.test/b--c>\n\n- a\n\n  ``` js\n  b\n  ```",
  ],
  ["jekyll", "## A\n\na | b\n-|-\nc | d\n{: .wide}\n\n[a](https://a.test){: .b} `[a](b\\(c\\))`"],
  ["hugo", '[a]({{< ref "2020-01-02-a.md" >}}) 2^3 + 3^2'],
  [
    { name: "hugo", config: { markup: { goldmark: { renderHooks: { link: { useEmbedded: "always" } } } } } },
    "[a](2020-01-02-a.md)",
  ],
  ["jekyll", "**提示：**茶\n\n```\na | b ****\n```"],
  ["hugo", "**提示**：茶，**「茶」**。 ***茶***好 ~5 or ~6 ~~a~~ `1~2~3`\n\nin\n2008. It"],
  ["hexo", "[a](https://a.test)。 <https://a.test>。"],
  ["jekyll", "> a\n{: .prompt-tip }\n\n<my-tag>it's</my-tag> [https://a.test/b'c](https://a.test/b'c)"],
  ["hexo", "{% note info %}\na\n{% endnote %}\n\n> [!tea] a\n\n```\n> [!NOTE]\n```"],
  ["hugo", '$a + \\beta$ "https://a.test" `me@10.0.0.1`'],
])("%s showed %j as the theme does", async (dialect, body) => {
  expect(await hintsIn(dialect, body)).toEqual([]);
});

test("Hugo links a bare address only after a space or an opening sign", async () => {
  const body =
    "见：https://a.test/a--b （a@b.test） (https://c.test) 见[https://d.test](https://d.test) 见<https://e.test>";
  const links = async (dialect) => (await oldPost(dialect, body)).html.match(/(?<=href=")[^"]+/g);
  expect(await links("hugo")).toEqual(["https://c.test", "https://d.test", "https://e.test"]);
  expect((await oldPost("hugo", body)).html).toContain("见：https://a.test/a--b （a@b.test）");
  expect(await links(undefined)).toHaveLength(5);
});

test.each(["jekyll", "hugo", "hexo"])("%s has no notes in place", async (dialect) => {
  expect((await oldPost(dialect, "a^[1](https://a.test)")).html).toContain('a^<a href="https://a.test"');
});

test("Hugo's extras paired carets across words", async () => {
  const config = { markup: { goldmark: { extensions: { extras: { superscript: { enable: true } } } } } };
  const [hint] = await hintsIn({ name: "hugo", config }, "2^3 + 3^2");
  expect(hint?.message).toBe("the old site raised the text between two carets: ^3 + 3^");
});

test("markdown-it linked the name of a file", async () => {
  const dialect = { name: "hexo", config: { markdown: { render: {} } } };
  expect(await hintsIn(dialect, "Try tea.sh now")).toHaveLength(1);
  expect(await hintsIn(dialect, "[tea.io](https://tea.io) `a.md` me@tea.io node.js")).toEqual([]);
});

test("a number that wraps starts a list in Jekyll, with a hint", async () => {
  const kinds = async (body: string) => (await oldPost("jekyll", body)).problems.map(({ kind, line }) => [kind, line]);
  expect(await kinds("Back in\n2008. It was")).toEqual([["number-starts-list", 5]]);
  expect(await kinds("Then:\n2. a\n3. b")).toEqual([]);
});

test("Hugo's passthrough shielded a formula, and took any two dollars for one", async () => {
  const passthrough = { enable: true, delimiters: { inline: [["$", "$"]] } };
  const dialect = { name: "hugo", config: { markup: { goldmark: { extensions: { passthrough } } } } };
  expect(await hintsIn(dialect, "$a\\,b$")).toEqual([]);
  expect(await hintsIn(dialect, "$5 -- or $6")).toMatchObject([{ message: expect.stringContaining("these dollars") }]);
});
