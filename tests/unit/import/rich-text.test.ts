import { describe, expect, test } from "vitest";
import { mapLink } from "../../../gatsby-theme-md-blog/node/import/links.js";
import { richTextToMarkdown } from "../../../gatsby-theme-md-blog/node/import/rich-text/to-markdown.js";
import { expandShortcodes } from "../../../gatsby-theme-md-blog/node/import/sources/shortcodes.js";

const GUID = "0a1b2c3d-1111-2222-3333-444455556666";
const rules = { rewrites: [], media: new Map([[GUID, "/media/tram.jpg"]]) };
const library = new Map([
  ["1", { url: "/a.jpg", alt: "A", caption: "First", parent: "9" }],
  ["2", { url: "/b.jpg", parent: "8" }],
]);

const convert = (html, source: "json" | "wordpress" = "json") =>
  richTextToMarkdown(html, source, (url) => mapLink(url, rules)).trim();
const wordpress = (html) => convert(expandShortcodes(html, library, "9"), "wordpress");

describe("rich text", () => {
  test.each([
    ["emphasis", "<p><b>Bold </b>and<em> slanted<br></em> <s>gone</s></p>", "**Bold** and *slanted*\\\n~~gone~~"],
    ["comments", "<p>a<!-- secret --></p><!--[if IE]>x<![endif]-->", "a"],
    ["the excerpt's end", "<p>a</p><p><!--more Read on--></p><p>b</p>", "a\n\n<!-- more -->\n\nb"],
    ["empty paragraphs", "<p>a</p><p>&nbsp;</p><p>b</p>", "a\n\nb"],
    ["lists", "<ol start=3><li>a<ul><li>b</li></ul></li></ol>", "3. a\n   - b"],
    ["a heading's id", '<h2 id="why">Why so</h2>', "## Why so {#why}"],
    ["plain text", "one\ntwo\n\nthree", "one\\\ntwo\n\nthree"],
    ["the editor's wrappers", '<div><span style="font-size:9pt">a</span><o:p></o:p></div>', "a"],
    [
      "text that looks like syntax",
      "<p>$x$ {% a %} {{&lt; b &gt;}} &lt;i&gt; *c*</p>",
      "\\$x\\$ {\\% a %} \\{\\{< b >}} \\<i> \\*c\\*",
    ],
  ])("%s", (_, html, markdown) => expect(convert(html)).toBe(markdown));

  test.each([
    '<pre><code class="language-js">if (a &lt; b) {\n\n  c();\n}\n</code></pre>',
    '<pre class="brush: js; gutter: false">if (a &lt; b) {<br><br>&nbsp;&nbsp;c();<br>}</pre>',
    '<pre lang="js"><span class="k">if</span> (a &lt; b) {\n\n  c();\n}</pre>',
  ])("code keeps its language and lines: %s", (html) => {
    expect(convert(`<p>x</p>${html}`)).toBe("x\n\n```js\nif (a < b) {\n\n  c();\n}\n```");
  });

  test("a table becomes GFM", () => {
    const html = "<table><tr><td><b>A</b></td><td>B</td></tr><tr><td><p>1|2</p></td><td>x<br>y</td></tr></table>";
    expect(convert(html).replace(/ +/g, " ").replace(/-+/g, "-")).toBe("| **A** | B |\n| - | - |\n| 1\\|2 | x<br>y |");
  });

  test.each([
    '<table><tbody><tr><td colspan="2">a</td></tr></tbody></table>',
    "<table><caption>Fares</caption><tbody><tr><td>a</td></tr></tbody></table>",
    "<table><tbody><tr><td><ul><li>a</li></ul></td></tr></tbody></table>",
    '<iframe src="https://example.com/v" width="560" height="315"></iframe>',
    '<video controls src="/a.mp4"></video>',
    "<script>let a;\n\nlet b;</script>",
    "<dl><dt>a</dt><dd>b</dd></dl>",
    '<div id="map" data-zoom="3"></div>',
    '<blockquote class="twitter-tweet"><p>a</p></blockquote>',
  ])("HTML with no Markdown form passes: %s", (html) => {
    expect(convert(`<p>a</p>${html}<p><b>b</b></p>`)).toBe(`a\n\n${html}\n\n**b**`);
  });

  test("kept tags leave the text between them Markdown", () => {
    expect(convert('<p>H<sub>2</sub>O <kbd><b>K</b></kbd><a name="x"></a></p>')).toBe(
      'H<sub>2</sub>O <kbd>**K**</kbd><a name="x"></a>',
    );
    expect(convert("<details><summary>S</summary><p><i>a</i></p></details>")).toBe(
      "<details>\n\n<summary>S</summary>\n\n*a*\n\n</details>",
    );
  });

  test("a frame does not swallow the Markdown after it", () => {
    expect(convert('<p><iframe src="/a"></iframe> <b>b</b></p>')).toBe('<iframe src="/a"></iframe>\n\n**b**');
  });

  test("code in a kept table has no blank line, which would end the HTML", () => {
    expect(convert("<p></p><table><tr><td><pre>a\n\nb</pre></td></tr></table>")).toContain("<pre>a&#10;&#10;b</pre>");
  });
});

describe("images", () => {
  test.each([
    ['<img src="a.jpg" alt="A" class="alignleft size-full" width="300" height="200">', "![A](a.jpg?width=300#left)"],
    ['<img src="a.jpg" style="float: right; width: 50%">', "![](a.jpg#right){width=50%}"],
    [
      '<img src="https://example.com/a.jpg?v=1" width="80" align="left">',
      "![](https://example.com/a.jpg?v=1#left){width=80}",
    ],
    ['<p style="text-align:center"><a href="/b"><img src="a.jpg"></a></p>', "[![](a.jpg#center)](/b)"],
    ['<p style="text-align:left"><img src="a.jpg"></p>', "![](a.jpg)"],
    [
      '<figure class="alignwide"><img src="a.jpg"><figcaption>A "tram"</figcaption></figure>',
      '![](a.jpg#wide "A \\"tram\\"")',
    ],
    ['<img src="a.jpg" title="IMG_1">', '![](a.jpg "#title=IMG_1")'],
    ['<picture><source srcset="a.webp"><img src="a.jpg" alt="A"></picture>', "![A](a.jpg)"],
    [
      `<img src="~/getmedia/${GUID.toUpperCase()}/Tram.jpg.aspx?width=500&amp;height=300">`,
      "![](/media/tram.jpg?width=500)",
    ],
    ['<img src="~/site/media/a.png?width=90&amp;ext=.png">', "![](/site/media/a.png?width=90)"],
  ])("%s", (html, markdown) => expect(convert(html)).toBe(markdown));

  test("a caption keeps its link", () => {
    expect(
      convert('<figure class="alignleft"><img src="a.jpg"><figcaption>By <a href="~/me">me</a></figcaption></figure>'),
    ).toBe(
      '<figure class="md-blog-image" data-align="left">\n\n![](a.jpg)\n\n<figcaption>By <a href="/me">me</a></figcaption>\n\n</figure>',
    );
  });

  test("links in kept HTML are mapped too", () => {
    expect(convert(`<p></p><video src="~/a.mp4" poster="/getmedia/${GUID}/x.jpg"></video>`)).toBe(
      '<video src="/a.mp4" poster="/media/tram.jpg"></video>',
    );
  });
});

describe("WordPress", () => {
  test.each([
    [
      "missing paragraphs",
      "One <b>a</b>\nline\n\nTwo<br />\nlines\n<h2>H</h2>\nThree",
      "One **a**\\\nline\n\nTwo\\\nlines\n\n## H\n\nThree",
    ],
    [
      "paragraphs in a quote",
      "<blockquote>a\n\nb</blockquote>\n<ul>\n<li>c</li>\n<li>d</li>\n</ul>",
      "> a\n>\n> b\n\n- c\n- d",
    ],
    ["blocks", "<!-- wp:paragraph -->\n<p>a\nb</p>\n<!-- /wp:paragraph -->", "a b"],
    [
      "an image block",
      '<!-- wp:image --><div class="wp-block-image"><figure class="alignright size-large"><img src="/a.jpg" alt="" class="wp-image-1"/><figcaption class="wp-element-caption">Cap</figcaption></figure></div><!-- /wp:image -->',
      '![](/a.jpg#right "Cap")',
    ],
    [
      "an embed block",
      '<!-- wp:embed --><figure class="wp-block-embed"><div class="wp-block-embed__wrapper">\nhttps://example.com/a_b\n</div></figure>',
      "<https://example.com/a_b>",
    ],
    [
      "[caption]",
      '[caption id="x" align="alignright" width="300"]<a href="/big.jpg"><img src="/a.jpg" alt="A" width="300"></a> The 28[/caption]Text',
      '[![A](/a.jpg?width=300#right "The 28")](/big.jpg)\n\nText',
    ],
    ["the older [caption]", '[caption caption="Old"]<img src="/a.jpg">[/caption]', '![](/a.jpg "Old")'],
    ["[sourcecode]", '[sourcecode language="html"]\n<b>a</b>\n\n&amp;\n[/sourcecode]', "```html\n<b>a</b>\n\n&\n```"],
    ["[gallery]", '[gallery ids="2, 1"]', '![](/b.jpg)\n\n![A](/a.jpg "First")'],
    ["[gallery] of the post's uploads", "[gallery]", '![A](/a.jpg "First")'],
    ["[audio]", '[audio mp3="/a.mp3"][/audio]', '<audio controls src="/a.mp3"></audio>'],
    ["code with no <pre>", "Try:\n<code>a {\n  b\n}</code>", "Try:\n\n```\na {\n  b\n}\n```"],
    [
      "a gallery block",
      '<!-- wp:gallery --><ul class="wp-block-gallery"><li><figure><img src="/a.jpg"></figure></li><li><img src="/b.jpg"></li></ul>',
      "![](/a.jpg)\n\n![](/b.jpg)",
    ],
    [
      "a cover block",
      '<!-- wp:cover --><div class="wp-block-cover" style="background-image:url(/a.jpg)"><p>On it</p></div>',
      "![](/a.jpg)\n\nOn it",
    ],
    [
      "a file block",
      '<div class="wp-block-file"><a href="/a.pdf">A</a><a href="/a.pdf" class="wp-block-file__button">Get</a></div>',
      "[A](/a.pdf)",
    ],
    ["a shortcode in code", "<code>[gallery]</code>", "`[gallery]`"],
    ["a plugin's shortcode", '[form id="1"]', '\\[form id="1"]'],
  ])("%s", (_, html, markdown) => expect(wordpress(html)).toBe(markdown));
});

describe("links", () => {
  const rewrites: [string, string][] = [
    ["https://old.example", "/"],
    ["https://old.example/wp-content/uploads/", "/images/"],
    ["/files/", "/downloads/"],
  ];
  test.each([
    ["https://old.example/about/?a=1", { url: "/about/?a=1" }],
    ["https://old.example", { url: "/" }],
    ["https://old.example/wp-content/uploads/a.jpg?w=300", { url: "/images/a.jpg", width: "300" }],
    ["~/files/a.pdf#page=2", { url: "/downloads/a.pdf#page=2" }],
    [GUID, { url: "/media/tram.jpg" }],
    [`/CMSPages/GetFile.aspx?guid=${GUID}`, { url: "/media/tram.jpg" }],
    [`https://example.com/orders/${GUID}`, { url: `https://example.com/orders/${GUID}` }],
    ["mailto:a@example.com", { url: "mailto:a@example.com" }],
  ])("%s", (url, expected) => expect(mapLink(url, { ...rules, rewrites })).toEqual(expected));

  test.each([`~/getmedia/${GUID.replace("0a", "ff")}/a.jpg?width=5`, "https://other.example/wp-content/uploads/a.jpg"])(
    "%s is left, with the reason",
    (url) =>
      expect(mapLink(url, { ...rules, rewrites })).toEqual({
        url,
        unmapped: expect.stringMatching(/--media|--rewrite/),
      }),
  );
});

test("an address that stands alone, which WordPress embeds, becomes a link", () => {
  const url = "https://www.youtube.com/watch?v=a_b";
  expect(wordpress(`Watch:\n\n${url}\n\nGood.`)).toBe(`Watch:\n\n<${url}>\n\nGood.`);
});
