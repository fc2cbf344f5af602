import { describe, expect, it } from "vitest";
import { openBlog } from "../../../gatsby-theme-md-blog/node/blog/open-blog.js";
import { cleanedFrontMatters } from "../../../gatsby-theme-md-blog/node/content/cleaned-text.js";
import { tempSite } from "../../support/folders.js";
import { markdownSite, picture } from "../../support/markdown.js";

const options = { dialect: "obsidian" };
const inVault = (files: object) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`content/posts/${name}`, text]));

async function readVault(files: object, given: object = options) {
  const settings = tempSite(inVault(files), given);
  return (await openBlog(settings, { now: new Date(), showUnpublished: false })).content;
}
const bodyOf = async (text: string) => (await readVault({ "Note.md": text })).entries[0].body;

describe("a note", () => {
  it("has its file's name as its title, needs no date, and has aliases that are no URLs", async () => {
    const { entries, problems } = await readVault({
      "iPhone tips-2.md": "---\naliases: [Phone]\n---\n# First\n\nText",
    });
    expect(entries).toMatchObject([{ title: "iPhone tips-2", body: "# First\n\nText", aliases: [] }]);
    expect(problems).toEqual([]);
  });

  it("takes its date from created, and names from properties that are links", async () => {
    const text =
      '---\ncreated: 2023-09-14\ncategories: ["[[Lists/Films]]"]\nauthor: "[[a|Ada]]"\ntags: ["#tea"]\n---\nA';
    expect((await readVault({ "a.md": text })).entries).toMatchObject([
      { date: { day: "2023-09-14" }, categories: ["Films"], authors: ["Ada"], tags: ["tea"] },
    ]);
  });

  it("is not read in the trash or among the templates", async () => {
    const files = { "a.md": "A", ".trash/b.md": "B", "Templates/c.md": "C", "Moulds/d.md": "D" };
    const titles = async (more: object) => (await readVault({ ...files, ...more })).entries.map(({ title }) => title);
    expect((await titles({})).sort()).toEqual(["a", "d"]);
    expect((await titles({ ".obsidian/templates.json": '{ "folder": "Moulds" }' })).sort()).toEqual(["a", "c"]);
  });
});

describe("an aside", () => {
  it.each([
    ["a %%x%% b", "a  b"],
    ["a\n%% x %%\nb", "a\nb"],
    ["> a\n> %% x\n> x %%\n> b", "> a\n> b"],
    ["a\n\n%%\n# x\n\n```mermaid\n%% x\n```\nx\n%%\n\nb", "a\n\n\nb"],
    ["`%%a%%` \\%% b\n\n```\n%% c %%\n```", "`%%a%%` \\%% b\n\n```\n%% c %%\n```"],
  ])("in %j leaves %j", async (text, body) => {
    expect(await bodyOf(text)).toBe(body);
  });

  const afterLoneBacktick = [
    "| a |\n| - |\n| ` |\n| %%x%% |\n| ` |",
    "| a |\n| - |\n| ` |\n%%x%%\n| ` |",
    "a | b | c\n-|-|-\n` | %%x%% | `",
    "| ` | %%x%% | ` |\n|:-|-|-|",
    "> | a |\n> | - |\n> | ` |\n> | %%x%% ` |",
    "a `\n| %%x%% ` |\n| - |",
    "## a `\nb %%x%% `",
    "a `\n===\nb %%x%% `",
    "a `\n***\nb %%x%% `",
    "a `\n> b %%x%% `",
    "> [!note] a `\n> b %%x%% `",
    "1) a `\n2) b %%x%% `",
    "[^1]: a `\n[^2]: b %%x%% `",
    "`a\nb` %%x%% `c`",
    '<kbd title="`">a</kbd> %%x%% `b`',
    "<https://example.com/`> %%x%% `b`",
    "<!-- ` --> %%x%% `b`",
    "[a](https://example.com/`) %%x%% `b`",
    '![a](b.png "The ` key") %%x%% `b`',
  ];
  it.each([
    ...[...afterLoneBacktick, "<div>\n` %%x%% `\n</div>"].map((text) => ["md", text]),
    ...[
      ...afterLoneBacktick,
      "Text %%x%%",
      "Text %%x <Unclosed {%%",
      "<Box>\n\n    a %%x%%\n\n</Box>",
      '<Box title="a %%x%%" />',
      "import duties %%x%%",
    ].map((text) => ["mdx", text]),
  ])("is removed from the .%s %j", async (extension, text) => {
    const [{ body }] = (await readVault({ [`a.${extension}`]: text }, { ...options, markdown: { mdx: true } })).entries;
    expect(body).toBe(text.replace(/\n%%x%%(?=\n)|%%x.*?%%/, ""));
  });

  it.each([
    ["md", "| a |\n| - |\n| `b \\| %%c%%` |"],
    ["md", "> a `b\n> %%c%%`"],
    ["md", "a <b and `c > %%d%%`"],
    ["mdx", "<Box>\n    ```mermaid\n    %% a\n\n    %% b\n    ```\n</Box>"],
    ["mdx", 'export const format = "%d%%";\n\nText'],
    ["mdx", '<Box format="%d%%" chart={`\n%% a\n\nb`} /> {"%%"}'],
  ])("is not found in the code of the .%s %j", async (extension, text) => {
    const { entries, problems } = await readVault(
      { [`a.${extension}`]: `${text}\n\nEnd%%x%%` },
      { ...options, markdown: { mdx: true } },
    );
    expect([entries[0].body, problems]).toEqual([`${text}\n\nEnd`, []]);
  });

  it("reaches neither the text that Gatsby gets, nor a tag, nor a link", async () => {
    const { entries } = await readVault({ "a.md": "%% secret #secret [[b]] %% Open", "b.md": "B" });
    expect(JSON.stringify([entries, [...cleanedFrontMatters(entries)]])).not.toMatch(/secret|\[\[b/);
  });

  it("that is never closed hides the rest, with a warning", async () => {
    const { entries, problems } = await readVault({ "a.md": "Open\n\nAlso %% secret\n\nsecret" });
    expect(entries[0].body).toBe("Open\n\nAlso ");
    expect(problems).toMatchObject([{ kind: "unclosed-aside", line: 3 }]);
  });

  it("is text with no dialect", async () => {
    expect((await readVault({ "a.md": "a %%b%%" }, {})).entries[0].body).toBe("a %%b%%");
  });
});

describe("the text", () => {
  it("has highlights", async () => {
    expect(await bodyOf("==a *b*== and ==[c](https://c.example/?d==)==")).toBe(
      "<mark>a *b*</mark> and <mark>[c](https://c.example/?d==)</mark>",
    );
  });

  it("has tags, which lead to their pages", async () => {
    const { entries } = await readVault({ "a.md": "---\ntags: [Tea]\n---\n#tea and #drinks/hot." });
    expect(entries[0].tags).toEqual(["Tea", "drinks/hot"]);
    expect(entries[0].body).toContain('<a href="/tags/tea/" rel="tag">#tea</a> and <a href="/tags/');
  });

  it.each([
    "a == b == c, `==d==`, $e==f$ or $g==h$\n\nTitle\n====\n\n==i\n\nj==",
    '# Heading\n\n#1, C#, [[a #b]], [c #d](e), `#f`, $g #h$ <i style="color: #fff">i</i>',
  ])("has neither in %j", async (text) => {
    expect((await readVault({ "a.md": text })).entries).toMatchObject([{ body: text, tags: [] }]);
  });

  it("has breaks, sizes and block ids, and ordinary links that go by name", async () => {
    const files = inVault({ "x/Tea.md": "## Hot water", "y/z/a.png": await picture(400, 200) });
    const { render } = await markdownSite({ options, files });
    const { html } = await render("[a](Tea.md#Hot%20water)\n[b](x/Tea) ^mine\n\n![cup|200](a.png)");
    expect(html).toContain('<p id="^mine"><a href="/tea/#hot-water">a</a><br>\n<a href="/tea/">b</a></p>');
    expect(html).toMatch(/<img src="\/images\/200\/a.png" alt="cup"/);
  });
});
