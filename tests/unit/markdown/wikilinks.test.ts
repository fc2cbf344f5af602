import path from "node:path";
import type { Root, Text } from "mdast";
import { visit } from "unist-util-visit";
import { describe, expect, it } from "vitest";
import { checkBlog } from "../../../gatsby-theme-md-blog/node/pipeline/check-blog.js";
import { tempSite } from "../../support/folders.js";
import { markdownSite, picture } from "../../support/markdown.js";

const post = (body: string, frontMatter = "") => `---\ndate: 2020-01-01\n${frontMatter}\n---\n${body}`;
const inPosts = (files: Record<string, string | Uint8Array>) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`content/posts/${name}`, text]));

const TEA = `Leaves[^1] and [a pot][pot]. ^leaves

## Brewing (hot, fast)

Pour. ![](cup.png) [[Cake]] [up](#storing) [lost](lost.png)

- first
- second ^two

## Storing {#tins}

Keep dry.[^1]

[^1]: From Assam.

[pot]: pot.pdf
`;

const files = inPosts({
  "drinks/Green Tea.md": post(TEA, "title: On tea\naliases: [Sencha]"),
  "drinks/cup.png": await picture(400, 200),
  "drinks/pot.pdf": "",
  "post/pot.pdf": "",
  "post/lost.png": await picture(10, 10),
  "cake/index.md": post("Flour."),
  "cite.md": post("[[Green Tea#^leaves]] [[Green Tea#^two]]"),
  "secret.md": post("The plan.", "title: Hidden plan\ndraft: true"),
  "ping.md": post("Ping ![[pong]]"),
  "pong.md": post("Pong ![[ping]]"),
  "1.md": post("One."),
  "media/song.mp3": "",
  "media/film.webm": "",
});
const site = await markdownSite({ files });
const html = async (body: string) => (await site.render(body)).html;

async function problemsOf(posts: Record<string, string>) {
  const { problems } = await checkBlog(tempSite({ ...files, ...inPosts(posts) }), {
    now: new Date(),
    concerns: (file) => path.basename(file) === "a.md",
  });
  return problems.map(({ severity, kind, line, message }) => `${severity} ${kind} ${line}: ${message}`);
}

describe("a wikilink", () => {
  it.each([
    ["[[green tea]]", "/green-tea/", "green tea"],
    ["[[Green Tea.md|this]]", "/green-tea/", "this"],
    ["[[ON TEA]]", "/green-tea/", "ON TEA"],
    ["[[sencha]]", "/green-tea/", "sencha"],
    ["[[Cake]]", "/cake/", "Cake"],
    ["[[drinks/Green Tea#Brewing hot fast|how]]", "/green-tea/#brewing-hot-fast", "how"],
    ["[[Sencha#Storing]]", "/green-tea/#tins", "Sencha > Storing"],
    ["[[Sencha#^two]]", "/green-tea/#%5Etwo", "Sencha"],
    ["[[cake|<b>*a*]]", "/cake/", "&lt;b>*a*"],
    ["![[drinks/pot.pdf#page=2|the pot]]", "/files/pot.pdf#page=2", "the pot"],
  ])("%s leads to %s", async (body, href, text) => {
    expect(await html(body)).toBe(`<p><a href="${href}">${text}</a></p>`);
  });

  it.each(["[[cake|a]]", "[[cake\\|a]]"])("%s stays in one cell of a table", async (link) => {
    const table = await html(`| ${link} | b |\n| - | - |\n| ${link} | c |`);
    expect(table).toContain('<th><a href="/cake/">a</a></th>\n<th>b</th>');
    expect(table).toContain('<td><a href="/cake/">a</a></td>\n<td>c</td>');
  });

  it("to a draft is the text that was typed, and embeds nothing", async () => {
    expect(await html("[[secret]] ![[secret]] [[secret|soon]]")).toBe("<p>secret secret soon</p>");
  });

  it.each([
    "m[[1]] [[*no* such]] [[a|b]] ![[none.png]] [[|a]] [[ ]] [[#]]",
    "[[1]](/one) [[cake]][x]\n\n[x]: /x",
    "[[cake]]\n\n[cake]: /defined",
    "\\[[cake]] `[[cake]]` $[[cake]]$ <i title='[[cake]]'>a</i>",
    "| a | b |\n| - | - |\n| [[x|y]] |",
    "e = mc ^2",
  ])("leaves %j to Markdown", async (body) => {
    const plain = await markdownSite({ files, options: { markdown: { wikilinks: false } } });
    expect(await html(body)).toBe((await plain.render(body)).html);
  });

  it("yields to a plugin that reads wikilinks itself", async () => {
    const shout = () => (tree: Root) =>
      visit(tree, "text", (text: Text) => void (text.value = text.value.replace(/\[\[(cake)\]\]/, "<$1>")));
    const own = await markdownSite({ files, options: { markdown: { remarkPlugins: [shout] } } });
    expect((await own.render("[[cake]] [[ping]]")).html).toBe('<p>&lt;cake> <a href="/ping/">ping</a></p>');
  });

  it("is left, embeds too, to a plugin that adds it to the parser", async () => {
    // Takes the five characters of `[[a]]`, or the first five of a longer one.
    const tokenize = (effects, ok) => {
      let count = 0;
      return function inside(code) {
        if (!count) effects.enter("mine");
        if (count++ < 5) return (effects.consume(code), inside);
        effects.exit("mine");
        return ok(code);
      };
    };
    function mine(this) {
      this.data("micromarkExtensions", [{ text: { 91: { tokenize } } }]);
    }
    const own = await markdownSite({ files, options: { markdown: { remarkPlugins: [mine] } } });
    expect((await own.render("![[cake]] and [[cake]]")).html).not.toMatch(/<a|Flour/);
  });
});

describe("a block's id", () => {
  it.each([
    ["Words ^a1b2c3", '<p id="^a1b2c3">Words</p>'],
    ["- item ^a1b2c3", '<li id="^a1b2c3">item</li>'],
    ["> said\n\n^a1b2c3", '<blockquote id="^a1b2c3">'],
    ["| a |\n| - |\n| b |\n^a1b2c3", '<table id="^a1b2c3">'],
    ["Words ^mine\n\n[[#^mine]]", '<p id="^mine">Words</p>\n<p><a href="#%5Emine">'],
  ])("in %j", async (body, expected) => {
    expect(await html(body)).toContain(expected);
  });
});

describe("an embed", () => {
  it("of an image is an image like any other", async () => {
    expect(await html("![[cup.png|A cup|200]]")).toBe(await html("![A cup](../drinks/cup.png){width=200}"));
    expect(await html("![[CUP.png]]{.round}")).toBe(await html("![](../drinks/cup.png){.round}"));
  });

  it("of sound or film is a player", async () => {
    expect(await html("![[song.mp3]]")).toContain('<audio src="/files/song.mp3" controls');
    expect(await html("![[film.webm|300]]")).toMatch(/<video src="\/files\/film.webm" controls[^>]* width="300"/);
  });

  it("of a section has its text alone, with links that start from its own file", async () => {
    const page = await html("Before ![[Sencha#Brewing (hot, fast)]] after");
    expect(page).toMatch(/^<p>Before <\/p><div class="md-blog-included">.*<\/div><p> after<\/p>$/s);
    expect(page).toContain('src="/images/400/cup.png"');
    expect(page).toContain('<a href="/cake/">Cake</a> <a href="/green-tea/#storing">up</a>');
    expect(page).toContain('<a href="/green-tea/lost.png">lost</a>');
    expect(page).not.toMatch(/Leaves|Keep dry|Assam/);
  });

  it.each(["> [!tip]\n> ![[cake]]", "> [!tip] Title\n> ![[cake]]", ":::tip\n![[cake]]\n:::"])("in %j", async (body) => {
    expect(await html(body)).toMatch(
      /^<div class="md-blog-callout"[^>]*>.*(Tip|Title)<\/p>\s*<div class="md-blog-included"><p>Flour/s,
    );
  });

  it("of a block has that block alone", async () => {
    const page = await html("![[Sencha#^two]]");
    expect(page).toContain('<li id="^two">second</li>');
    expect(page).not.toContain("first");
  });

  it("shares no id and no footnote number with the page", async () => {
    const page = await html("![[Sencha]]\n\n![[Sencha#Storing]]\n\n## Tins\n\nMine.[^1]\n\n[^1]: My note.");
    const ids = [...page.matchAll(/ id="([^"]+)"/g)].map(([, id]) => id);
    expect(ids).toEqual([...new Set(ids)]);
    expect(page).toMatch(/<h2 id="tins"[^>]*>Tins/);
    const calls = [...page.matchAll(/href="#([^"]+)"[^>]*data-footnote-ref[^>]*>(\d)/g)];
    const notes = [...page.matchAll(/<li id="(fn[^"]+)">\s*<p>(\w+)/g)];
    expect(calls.map(([, id, number]) => [number, notes.findIndex((note) => note[1] === id) + 1].join())).toEqual([
      "1,1",
      "1,1",
      "2,2",
      "3,3",
    ]);
    expect(notes.map((note) => note[2])).toEqual(["From", "From", "My"]);
  });

  it("of a section keeps the numbers of its equations", async () => {
    const sums = post("$$\na \\label{a}\n$$\n\n## Later\n\nBy $\\eqref{a}$.");
    const { render } = await markdownSite({ files: inPosts({ "sums.md": sums }) });
    expect((await render("![[sums#Later]]")).html).toContain('By <a href="/sums/#a">(1)</a>.');
  });

  it("of MDX is its text, or a link if that has components", async () => {
    const posts = { "words.mdx": post("Some {'words'}"), "chart.mdx": post("<Chart />") };
    const { render } = await markdownSite({ files: inPosts(posts), options: { markdown: { mdx: true } } });
    const { html: page, problems } = await render("![[words]]\n\n![[chart]]");
    expect(page).toMatch(/Some words.*<p><a href="\/chart\/">chart<\/a><\/p>/s);
    expect(problems).toMatchObject([{ kind: "embed-component", line: 7 }]);
  });

  it("is a link where it would hold itself", async () => {
    const { html: page, problems } = await site.render("![[ping]]");
    expect(page.match(/P[io]ng </g)).toEqual(["Ping <", "Pong <"]);
    expect(problems).toMatchObject([{ kind: "embed-circle", line: 5 }]);
  });

  it("stops at a limit", async () => {
    const levels = [0, 1, 2, 3, 4, 5].map((level) => [`l${level}.md`, post(`![[l${level + 1}]]\n\n`.repeat(10))]);
    const deep = await markdownSite({ files: inPosts(Object.fromEntries(levels)) });
    const { html: page, problems } = await deep.render("![[l0]]");
    expect(page.match(/"md-blog-included"/g)).toHaveLength(200);
    expect(problems).toMatchObject([{ severity: "warning", kind: "embed-limit" }]);
  });
});

describe("md-blog check", () => {
  it("hints at a name that matches nothing, and at no other brackets", async () => {
    const body = "m[[i]] [[1, 2]] [[ -f a ]] `[[Code]]` \\[[Meant]]\n[[No *such* note]]";
    expect(await problemsOf({ "a.md": post(body) })).toEqual([
      "hint unmatched-wikilink 6: no post or file is called [[No *such* note]], so it is shown as typed",
    ]);
  });

  it("names both of two matches, unless the folder is given or one is a translation or a draft", async () => {
    const posts = {
      "a.md": post("[[twin]] [[x/twin]] [[cake]]"),
      "x/twin.md": post("X", "slug: x"),
      "y/twin.md": post("Y", "slug: y"),
      "gateau.md": post("Farine.", "title: Cake\nlang: fr"),
      "old/cake.md": post("Old.", "draft: true"),
    };
    expect(await problemsOf(posts)).toEqual([
      "warning ambiguous-wikilink 5: [[twin]] matches both content/posts/x/twin.md and content/posts/y/twin.md",
    ]);
  });

  it("finds dead headings and blocks, drafts and circles", async () => {
    const body = "[[Sencha#Storing]] [[Sencha#^two]]\n[[Sencha#Nope]]\n![[Sencha#^nope]]\n[[secret]]\n\n![[a]]";
    expect((await problemsOf({ "a.md": post(body) })).map((text) => text.replace(/:.*/, "")).sort()).toEqual([
      "hint embed-circle 10",
      "warning dead-anchor 6",
      "warning dead-anchor 7",
      "warning unpublished-link 8",
    ]);
  });
});
