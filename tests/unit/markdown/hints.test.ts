import fc from "fast-check";
import { expect, test } from "vitest";
import { collectReferences } from "../../../gatsby-theme-md-blog/node/markdown/collect-references.js";
import { checkBlog } from "../../../gatsby-theme-md-blog/node/pipeline/check-blog.js";
import { settleHints } from "../../../gatsby-theme-md-blog/node/pipeline/settle-hints.js";
import { tempSite } from "../../support/folders.js";
import { markdownSite, postWith } from "../../support/markdown.js";

/** The hints of a post whose body starts on line 5. */
async function check(body: string, options = {}) {
  const files = {
    "content/posts/a.md": `---\ntitle: A\ndate: 2020-01-01\n---\n${body}`,
    "content/posts/my notes.pdf": "PDF",
  };
  const { problems } = await checkBlog(tempSite(files, options), { now: new Date(), concerns: () => true });
  return problems.filter(({ severity }) => severity === "hint");
}

const SLIPS = [
  ["**Note:**Tea", "unread-emphasis", 5, "<strong>Note:</strong>"],
  ["One.\nSo **very **good", "unread-emphasis", 6, "Write **very**,"],
  ["> One.\n> **See [this](/a/):**now", "unread-emphasis", 6, "<strong>See [this](/a/):</strong>"],
  ["It is *so *good", "unread-emphasis", 5, "Write *so*,"],
  ["**Wrapped over\ntwo lines:**Tea", "unread-emphasis", 5, "<strong>Wrapped over two lines:</strong>"],
  ["It is **never closed", "unread-emphasis", 5, "both ends"],
  ["Run `npm start", "unread-code", 5, "backticks"],
  ["[a](b c)", "unread-link", 5, "[a](<b c>)"],
  ["- ![a](https://example.org/b c.png)", "unread-link", 5, "![a](<https://example.org/b c.png>)"],
  ["[a](/b/ “Title”)", "unread-link", 5, '[a](/b/ "Title")'],
  ["[a] (https://example.org/)", "unread-link", 5, "[a](https://example.org/)"],
  ["(a)[https://example.org/]", "unread-link", 5, "[a](https://example.org/)"],
  ["See [the map][map].", "undefined-reference", 5, "[map]: <its URL>"],
  ["Tea.[^1]", "undefined-reference", 5, "[^1]: <the note>"],
  ["##Tea", "unread-heading", 5, "## Tea"],
  ["| a | b |\n|---|---|---|\n| 1 | 2 |", "unread-table", 6, "as many cells"],
  ["| a | b |\n|---|---|\n| 1 | 2 | 3 |", "lost-table-cell", 7, "\\|"],
  ['<img src="https://example.org/a.png">\nA *fine* [day](/a/)', "markdown-in-html", 6, "blank line"],
  ["<div>\n## Tea\n- a\n</div>", "markdown-in-html", 6, "blank line"],
  ["<hr>\n[a](/b/) and more", "markdown-in-html", 6, "blank line"],
  ["By {{ site.x }}", "template-tag", 5, "markdown.variables"],
  ["{% youtube abc % }", "template-tag", 5, "{% name %}"],
  ['{{< figure src="a.png" }}', "template-tag", 5, "{{< name >}}"],
  ['import Chart from "./chart"', "jsx-in-markdown", 5, ".mdx"],
  ['<div style={{ color: "red" }}>a</div>', "jsx-in-markdown", 5, 'style="color: red"'],
  ['A <span style={{ color: "red" }}>a</span>', "jsx-in-markdown", 5, 'style="color: red"'],
  ["<Chart />", "jsx-in-markdown", 5, ".mdx"],
  ["It gives a List<String> back.", "unknown-html-tag", 5, "`<String>`"],
] as const;

test.each(SLIPS)("%j gets a hint", async (body, kind, line, fix) => {
  const hints = [{ kind, line, fix: expect.stringContaining(fix) }];
  expect(await check(body)).toMatchObject(hints);
  expect(await check(body, { markdown: { smartPunctuation: true, breaks: true } })).toMatchObject(hints);
});

test.each(["> <hr>\n> One.\n> **Two**", "- <hr>\n  One &amp;\n  **two**"])("the line is right in %j", async (body) => {
  expect(await check(body)).toMatchObject([{ kind: "markdown-in-html", line: 7 }]);
});

test("code and escaped text get none", async () => {
  const forms = SLIPS.flatMap(([body]) => [
    `~~~\n${body}\n~~~`,
    `<pre>\n${body.replaceAll("<", "&lt;")}\n</pre>`,
    `\`\` ${body.replaceAll("\n", " ")} \`\``,
    body.replace(/[*[\]{}|#<`]|(?<=^import.*)"/g, "\\$&"),
    body.replace(/[*[\]{|#<"`]/g, (sign) => `&#${sign.charCodeAt(0)};`),
  ]);
  expect(await check(forms.join("\n\n"))).toEqual([]);
});

test.each([
  "`**a:**b` is written \\*\\*a:\\*\\*b, and \\[a](b c)",
  "<code>**Note:**Tea</code> <!-- [a](b c) -->",
  "{% raw %}{{ site.x }}\nand {% tag % }{% endraw %}",
  '{{ "{{" }} site.x }} and {{</* figure */>}}',
  "[notes](my notes.pdf)",
  "2 ** 3 and 4 ** 5, f(**kwargs) or g(**more), src/**/*.js and lib/**",
  "grid[row][column], handlers[0](a, b), [a-z][0-9], [^abc]+ and #hashtag",
  "$a[x](b c)$ and $$x**y:**z$$",
  "| a | b |\n|---|---|\n| 1 | 2 | |",
  "<div>\n\n*Fine.*\n\n</div>\n\n<my-map></my-map> <svg><path /></svg>",
  "Func`2, don`t and ``quotes''",
  '<div title="**a**">\n<pre>\n**a**\n</pre><!-- [a](b) -->\\*\\*a\\*\\*\n</div>',
  "We import tea from India, and {{ braces }} are Vue's.",
])("%j gets none", async (body) => {
  expect(await check(body)).toEqual([]);
});

test("markup that a plugin replaces gets none", async () => {
  const fill = () => (tree) => {
    const [text] = tree.children[0].children;
    text.value = text.value.replace("{{ site.name }}", "Tea");
  };
  const options = { markdown: { remarkPlugins: [fill] } };
  const body = "{{ site.name }}\n{{ site.other }}\n**Note:**Tea";
  const { settings, render } = await markdownSite({ options });
  const { html, collected } = await render(body);
  const blog = { settings, resolve: () => ({ type: "missing" as const }) };
  const inBuild = await settleHints({ entry: postWith(body, settings), collected }, blog, async () => html);
  expect(inBuild.map(({ line }) => line)).toEqual([6, 7]);
  // `check` runs no plugin, so it keeps only what no plugin is for.
  expect((await check(body, options)).map(({ line }) => line)).toEqual([7]);
});

test("no mixture of markup makes the search fail, or name a line that is not there", async () => {
  const { settings, plugins } = await markdownSite();
  const pieces = [
    "\n",
    "\n\n",
    "  \n",
    "<div>",
    "</div>",
    "</p>",
    "<table>",
    "- ",
    "> ",
    "\\",
    ...SLIPS.map(([body]) => body),
  ];
  const anyBody = fc.array(fc.constantFrom(...pieces), { maxLength: 8 }).map((all) => all.join(""));
  const property = fc.property(anyBody, (body) => {
    const entry = postWith(body, settings);
    const { problems, hints } = collectReferences(entry, settings, () => plugins.parse(body));
    expect(problems.filter(({ severity }) => severity === "error")).toEqual([]);
    for (const { line } of hints) expect(entry.bodyLines).toContain(line);
  });
  fc.assert(property, { seed: 12, numRuns: 200, examples: [["</div>a\n\nhttp://a.b  \n"]] });
});
