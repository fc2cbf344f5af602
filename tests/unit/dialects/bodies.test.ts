import { describe, expect, it } from "vitest";
import { compareBodies } from "../../../gatsby-theme-md-blog/node/blog/compare/compare-bodies.js";
import { readFile } from "../../../gatsby-theme-md-blog/node/content/read-file.js";
import { shortcodeNames } from "../../../gatsby-theme-md-blog/node/dialects/tags/site-tags.js";
import type { ShortcodeCall } from "../../../gatsby-theme-md-blog/node/options/shortcode-options.js";
import { oldPost } from "./old-site.js";

const reads = (dialect: unknown, cases: [string, string][]) =>
  it.each(cases)("%j", async (body, html) => expect((await oldPost(dialect, body)).html).toContain(html));

describe("Jekyll", () => {
  reads({ name: "jekyll", config: { repo: "a/b" } }, [
    ["**Note:**Tea", "<strong>Note:</strong>Tea"],
    ['"a" --all <<b>> https://a.test', "<p>“a” –all «b» https://a.test</p>"],
    ['<img src="https://a.test/a.png">\n*b*', "<em>b</em>"],
    ['[a](https://a.test/b c "x "y" z")', '<a href="https://a.test/b%20c" title="x &#x22;y&#x22; z">a</a>'],
    [
      "`{% raw %}{{ page.title }}{% endraw %}` `{{ page.title }}` {{ site.repo }}",
      "<code>{{ page.title }}</code> <code>T</code> a/b",
    ],
    ["a \\$$ x $$ b", '<p>a <span class="katex">'],
    ["Tea\n: A drink", "<dl><dt>Tea</dt><dd>A drink</dd></dl>"],
    ["1. a\n  - b\n2. c", "<ol><li>a<ul><li>b</li></ul></li><li>c</li></ol>"],
    ["- a\n* b", "<ul><li>a</li><li>b</li></ul>"],
    ["> a\n- b", "<blockquote><p>a</p><ul><li>b</li></ul></blockquote>"],
    ["port\n80. Thus", '<p>port</p><ol start="80"><li>Thus</li></ol>'],
    ["[a\\_b][]\n\n[a_b]: https://a.test", '<a href="https://a.test">a_b</a>'],
    ["1) a", "<p>1) a</p>"],
    ["> a\n<https://a.test>", "<p>a</p></blockquote>"],
    ["a\\\\\nb", "a<br>b"],
    ["~~a~~~~b~~", "<del>a</del><!----><del>b</del>"],
    ["`` `a`` x` b `", "<code>`a</code> x<code> b </code>"],
    ["$\\\\{a\\_1\\\\}$", ">\\{a_1\\}</annotation>"],
    ["<pre>\n&lt;script></script>\n\n*a*\n</pre>", "*a*</pre>"],
    ["## [Tea ](https://a.test)\n\n## A <br>b", 'id="tea-"'],
    ["## Tea {.wide}", 'id="tea-wide"'],
    ["## Tea {: .wide}", 'id="tea"'],
    ["## A <br>b", 'id="a-b"'],
    ['![a](https://a.test/a.png "A")  \n![b](https://a.test/b.png "B")', "<br>"],
    ["<div>\n\n    <p>*a*</p>\n\n</div>\n*b*", "<p>*a*</p></div><p><em>b</em></p>"],
    ["a | b\n---|---|---\nc | d", "<td>c</td><td>d</td>"],
    ["> a\n{: .prompt-tip }", 'data-kind="tip"'],
    ["{{< a >}}", "{{&#x3C; a >}}"],
  ]);

  it("keeps the indents of code in a markdown=block element, and each line's number", async () => {
    const body = '- a\n* b\n\n<div markdown="block">\n  <b>c</b>\n\n```\nd:\n  e\n```\n</div>\n\n{% mine %}';
    const { entries, problems } = await oldPost("jekyll", body);
    expect(entries[0]?.body).toContain("d:\n  e");
    expect(problems).toMatchObject([{ kind: "unknown-template-tag", line: 16 }]);
  });

  it("puts Chirpy's media_subpath before images", async () => {
    const { entries } = await oldPost("jekyll", "![](a.png) `![](b.png)`", {
      keys: "media_subpath: /m\nimage: {path: c.png}",
    });
    expect(entries[0]).toMatchObject({ body: "![](/m/a.png) `![](b.png)`", cover: { reference: "/m/c.png" } });
  });
});

describe("Hugo", () => {
  reads("hugo", [
    ['![a](https://a.test/a.png "Tip")', 'title="Tip"'],
    ['叫"茶"。 "a"', '叫"茶"。 “a”'],
    ["## ?", 'id="heading"'],
    ["a\n\n[^1]: Source [^1]", "Source"],
    ["`{{</* a */>}}` {% b %}", "<code>{{&#x3C; a >}}</code> {% b %}"],
    [
      '{{< details summary="S" >}}*{{< param title >}}*{{< /details >}}',
      "<details><summary>S</summary><p><em>T</em></p></details>",
    ],
    ["{{< vimeo 12 >}}", 'src="https://player.vimeo.com/video/12"'],
    ['{{< tweet user="a" id="1" >}}', '<a href="https://x.com/a/status/1"'],
    ['{{< img src="https://a.test/a.png" href="https://b.test" >}}', '<a href="https://b.test">'],
  ]);

  reads(
    { name: "hugo", config: { markup: { goldmark: { extensions: { extras: { superscript: { enable: true } } } } } } },
    [["1^st^ `a^b^` ==c==", "1<sup>st</sup> <code>a^b^</code> ==c=="]],
  );

  it("leaves out raw HTML where the old config did, and says so", async () => {
    const { html, problems } = await oldPost({ name: "hugo", config: {} }, "a <b>c</b>\n\n{{< vimeo 1 >}}");
    expect(html).toMatch(/^<p>a c<\/p>.*<iframe/);
    expect(problems).toMatchObject([{ kind: "omitted-html", severity: "hint", line: 4 }]);
  });
});

describe("Hexo", () => {
  reads("hexo", [
    ["a\nb", "a<br>b"],
    ["**提示：**茶", "<strong>提示：</strong>茶"],
    ["## Brew Node.js？\n## Brew Node.js？", '<h2 id="Brew-Node-js？">Brew Node.js？</h2><h2 id="Brew-Node-js？-1">'],
    ["{% note warning %}\n{% note %}a{% endnote %}\nb\n{% endnote %}", 'data-kind="warning"'],
    [
      "{% blockquote Ann, Tea %}\n*a*\n{% endblockquote %}",
      "<em>a</em></p><footer><strong>Ann</strong> <cite>Tea</cite></footer>",
    ],
    ["[a]({% post_path 2020-01-02-a 'text' %})", 'href="/2020-01-02-a/"'],
  ]);

  it("takes the shared indent off code", async () => {
    const { entries } = await oldPost("hexo", "- a\n  ```\n      b\n        c\n  ```");
    expect(entries[0]?.body).toBe("- a\n  ```\n  b\n    c\n  ```");
  });

  it("does not take a known tag with wrong arguments for one of the site's own", async () => {
    const { entries, settings } = await oldPost("hexo", "{% asset_img nothing %} {% mine %}");
    const { post } = readFile({ kind: "post", file: entries[0]!.file, folder: settings.contentPath }, settings);
    expect(post?.unknownTags).toHaveLength(2);
    expect(shortcodeNames(post!.unknownTags, "")).toEqual(["mine"]);
  });

  it("yields to the site's own options", async () => {
    const options = { markdown: { breaks: false, smartPunctuation: false } };
    expect((await oldPost("hexo", '"a"\nb', { options })).html).toBe('<p>"a"\nb</p>');
  });
});

it("drops Zola's unknown shortcodes with a warning, and keeps their content", async () => {
  const { html, problems } = await oldPost("zola", '{{ a(b="c") }}{% d() %}e{% end %} `{{/* f() */}}`\n\n## Café v1.2');
  expect(html).toBe('<p>e <code>{{ f() }}</code></p><h2 id="cafe-v1-2">Café v1.2</h2>');
  expect(problems.map(({ message }) => message)).toEqual([
    expect.stringContaining("{{ a() }}"),
    expect.stringContaining("{% d() %}"),
  ]);
});

describe("a site's own tags", () => {
  const show = ({ args, named, body, post }: ShortcodeCall) => `(${[post.title, args, named.k, body].join(";")})`;
  const options = { markdown: { shortcodes: { show, bad: () => Promise.resolve("") }, variables: { "site.v": 2 } } };

  it.each([
    ['{% show a "b c" k=v %}', "(T;a,b c;v;)"],
    ["{% include show.html k='v' %}", "(T;;v;)"],
    ['{{< show k="v" />}} {{% show %}}a{{< show >}}{{ site.v }}{{< /show >}}{{% /show %}}', "(T;;v;) (T;;;a(T;;;2))"],
    ['{{ show(j=[1, 2], k="a, b") }} {% show(k=1) %}c{% end %}', "(T;;a, b;) (T;;1;c)"],
    ["`{% show %}` {{ site.w }}", "`{% show %}` {{ site.w }}"],
  ])("%s", async (written, body) => {
    expect(await oldPost(undefined, written, { options })).toMatchObject({ entries: [{ body }], problems: [] });
  });

  it("reports one that gives no text, at its line", async () => {
    const { problems } = await oldPost(undefined, "a\n{% bad %}", { options });
    expect(problems).toMatchObject([{ severity: "error", kind: "shortcode-failed", line: 5 }]);
  });
});

describe("the comparison with an old page", () => {
  const body = "One two three.\n\n## Four\n\n- *five* [six](https://a.test/)\n\n```\na\n  b\n```";
  const same =
    '<p>One two\nthree.</p><h2 id="four">Four</h2><ul><li><i>five</i> <a href="https://a.test">six</a></li></ul><pre>a\n  b\n</pre>';
  async function compare(old: string) {
    const { entries, fullHtml } = await oldPost(undefined, body);
    const page = `<nav>Home</nav><main><h1>T</h1><div>${old}</div><p>Share this</p></main>`;
    return compareBodies(page, fullHtml, entries[0]!, "https://example.com/a/");
  }

  it("finds the body in a layout, and sees through other markup", async () => {
    expect(await compare(same)).toMatchObject({ difference: undefined, lostIds: [] });
    expect((await compare(same.replace('"four"', '"Four"'))).lostIds).toEqual(["Four"]);
  });

  it("knows markdown-it's footnotes, and the extent of its boxes", async () => {
    const { fullHtml, entries } = await oldPost(undefined, ":::warning\na[^1]\n:::\n\nb\n\n[^1]: c");
    const call = '<sup class="footnote-ref"><a href="#fn1">[1]</a></sup>';
    const differs = (html: string) =>
      compareBodies(`<main>${html}<ol><li>c</li></ol></main>`, fullHtml, entries[0]!, "https://a.test/", "main")
        .difference;
    expect(differs(`<div class="warning"><p>a${call}</p></div><p>b</p>`)).toBeUndefined();
    expect(differs(`<div class="warning"><p>a${call}</p><p>b</p></div>`)).toBeDefined();
  });

  it.each([
    ["three", "tree", 4],
    ["a.test", "b.test", 8],
    ["<i>five</i> ", "five ", 8],
    ["  b", "b", 11],
  ])("tells %j from %j", async (from, to, line) => {
    expect((await compare(same.replace(from, to))).difference?.line).toBe(line);
  });
});
