import { describe, expect, test } from "vitest";
import { iconFor } from "../../../gatsby-theme-md-blog/node/markdown/links/icon-svg.js";
import { defaultLinkIcons } from "../../../gatsby-theme-md-blog/node/options/default-link-icons.js";
import { all, one } from "../../support/html.js";
import { markdownSite, picture, renderMarkdown } from "../../support/markdown.js";

const post = (frontMatter: string) => `---\ntitle: T\ndate: 2020-01-01\n${frontMatter}\n---\nText`;
const files = {
  "content/posts/post/a.png": await picture(60, 40),
  "content/posts/post/talk.pdf": "pdf",
  "content/posts/post/my talk.pdf": "pdf",
  "content/posts/post/film.mp4": "film",
  "content/posts/post/film.vtt": "words",
  "content/posts/café.md": post(""),
  "content/posts/secret.md": post("draft: true"),
};
const config = { pathPrefix: "/pre", assetPrefix: "https://cdn.test", siteMetadata: { siteUrl: "https://me.test" } };
const site = await markdownSite({ files, config });
const html = async (body: string) => (await site.render(body)).html;
const FILES = "https://cdn.test/pre/files";

const spellings = (url: string) => [`[x](<${url}>)`, `[x][r]\n\n[r]: <${url}>`, `<a href="${url}">x</a>`];

describe("where a link leads", () => {
  test.each([
    ["talk.pdf#page=2", `${FILES}/talk.pdf#page=2`],
    ["./talk.pdf?x=1", `${FILES}/talk.pdf?x=1`],
    ["my%20talk.pdf", `${FILES}/my%20talk.pdf`],
    ["my talk.pdf", `${FILES}/my%20talk.pdf`],
    ["a.png", `${FILES}/a.png`],
    ["../café.md#part", "/pre/caf%C3%A9/#part"],
    ["/prices/a%2Fb/?q=1#top", "/pre/prices/a%2Fb/?q=1#top"],
    ["../other/", "../other/"],
    ["#part", "#part"],
    ["mailto:a@me.test", "mailto:a@me.test"],
    ["gone.pdf", "gone.pdf"],
    ["https://me.test/x", "https://me.test/x"],
  ])("%s leads to %s in every spelling, in the same tab", async (url, href) => {
    for (const body of spellings(url)) expect(one(await html(body), "a")).toEqual({ tag: "a", text: "x", href });
  });

  test("a link to a draft is plain text", async () => {
    expect(await html("a [*b*](../secret.md) [c](../secret.md)")).toBe("<p>a <em>b</em> c</p>");
  });

  test("a spaced path is a link where the file exists", async () => {
    expect(one(await html("See [it](my talk.pdf){.big}."), "a.big").href).toBe(`${FILES}/my%20talk.pdf`);
  });

  test.each([
    ['<video src="film.mp4#t=5"></video>', "video", "src", "film.mp4#t=5"],
    ['<video poster="a.png"></video>', "video", "poster", "a.png"],
    ['<audio src="film.mp4"></audio>', "audio", "src", "film.mp4"],
    ['<video><source src="film.mp4"></video>', "source", "src", "film.mp4"],
    ['<video><track src="film.vtt"></video>', "track", "src", "film.vtt"],
    ['<object data="talk.pdf"></object>', "object", "data", "talk.pdf"],
    ['<object><param name="movie" value="film.mp4"></object>', "param", "value", "film.mp4"],
    ['<iframe src="talk.pdf"></iframe>', "iframe", "src", "talk.pdf"],
  ])("%s is copied", async (body, tag, property, name) => {
    expect(one(await html(body), tag)[property]).toBe(`${FILES}/${name}`);
  });

  test("ignoreFileExtensions leaves a link alone, but for pathPrefix", async () => {
    const options = { linkedFiles: { ignoreFileExtensions: ["pdf"] } };
    const { html } = await renderMarkdown("[x](talk.pdf) [y](/talk.pdf)", { files, options, config });
    expect(all(html, "a").map(({ href }) => href)).toEqual(["talk.pdf", "/pre/talk.pdf"]);
  });
});

describe("links to other hosts", () => {
  test.each([...spellings("https://example.com/"), "https://example.com/", "[x](//example.com/)"])(
    "%j opens a new tab",
    async (body) => {
      expect(one(await html(body), "a")).toMatchObject({ target: "_blank", rel: ["noopener", "noreferrer"] });
    },
  );

  test("the author's target and rel are kept", async () => {
    const link = one(await html("[x](https://example.com){target=_self rel=me}"), "a");
    expect(link).toMatchObject({ target: "_self", rel: ["me", "noopener", "noreferrer"] });
  });

  test.each([
    [false, ""],
    [{ target: false, rel: "nofollow" }, ' rel="nofollow"'],
    [{ rel: false }, ' target="_blank"'],
  ])("externalLinks: %j", async (externalLinks, attributes) => {
    const { html } = await renderMarkdown("[x](https://a.test)", { options: { externalLinks } });
    expect(html).toBe(`<p><a href="https://a.test"${attributes}>x</a></p>`);
  });
});

describe("icons", () => {
  const iconOf = (url: string, sites = defaultLinkIcons) => /data-icon="(.*?)"/.exec(iconFor(url, sites) ?? "")?.[1];

  test.each([
    ["https://GitHub.com/a", "github"],
    ["https://www.npmjs.com/package/a", "node-js"],
    ["https://nodejs.org", "node-js"],
    ["//en.wikipedia.org/wiki/A", "wikipedia-w"],
    ["https://itunes.apple.com/a", "app-store-ios"],
    ["https://x.com/a", "x-twitter"],
    ["https://example.com/?q=github.com", undefined],
    ["https://notgithub.com", undefined],
    ["https://github.com.example.com", undefined],
    ["https://github.com@example.com", undefined],
  ])("%s gets %s", (url, name) => expect(iconOf(url)).toBe(name));

  test("the first match wins, and a global RegExp matches every time", () => {
    const sites = { "fas fa-file-pdf": /\.pdf$/g, "fas fa-book": "docs.test" };
    const urls = ["https://docs.test/a.pdf", "https://docs.test/a.pdf", "https://a.docs.test", "https://github.com"];
    expect(urls.map((url) => iconOf(url, sites))).toEqual(["file-pdf", "file-pdf", "book", undefined]);
  });

  test.each([...spellings("https://github.com/a"), "https://github.com/a"])("%j gets one, hidden", async (body) => {
    const result = await html(body);
    expect(result).toMatch(/<a [^>]*class="remark-fa-link"[^>]*><svg /);
    expect(one(result, "svg:has(path[d])")).toMatchObject({ ariaHidden: "true", width: "1em", height: "1em" });
  });

  test("the link keeps its own classes", async () => {
    const link = one(await html('<a class="mine" href="https://github.com">x</a>'), "a");
    expect(link.className).toEqual(["mine", "remark-fa-link"]);
  });

  test("none around an image alone, captioned or not, and none when they are off", async () => {
    expect(await html('[![x](a.png)](https://github.com)\n\n[![x](a.png "T")](https://github.com)')).not.toMatch("svg");
    const off = await renderMarkdown("https://github.com", { options: { linkIcons: false } });
    expect(off.html).not.toMatch(/svg|remark-fa-link/);
  });
});

describe("headings", () => {
  const ids = async (body: string) => (await site.render(body)).headings.map(({ id }) => id);

  test("get GitHub's ids, in any script", async () => {
    const body =
      "# Hello, *World*!\n## 日本語 の 見出し\n## Привет\n## `a.b()` & C++\n## 🎉 Party\n<h3>Raw</h3>\n\n## ???";
    expect(await ids(body)).toEqual(["hello-world", "日本語-の-見出し", "привет", "ab--c", "-party", "raw", "section"]);
  });

  test("never share an id, and the author's comes first", async () => {
    const body = '## A\n## A\n## A 1\n## B\n## C {#b}\n## D {#b}\n## E\n<p id="e">x</p>';
    expect(await ids(body)).toEqual(["a", "a-1", "a-1-1", "b-1", "b", "b-2", "e-1"]);
  });

  test("link to themselves, with a label that is only text", async () => {
    const anchor = one(await html('## "A" $& <b>B</b>'), "h2 > a.md-blog-anchor:last-child");
    expect(anchor).toMatchObject({ href: "#a--b", text: "", ariaLabel: 'Link to the section “"A" $& B”' });
  });

  test("are listed without footnotes, icons or the footnotes' own heading", async () => {
    const { headings, html } = await site.render("## On [GitHub](https://github.com)[^1]\n\n[^1]: Note");
    expect(headings).toEqual([{ id: "on-github", text: "On GitHub", depth: 2 }]);
    expect(all(html, ".md-blog-anchor")).toHaveLength(1);
  });

  test("are reached by the ids of other generators, where only one can be meant", async () => {
    const links = "[a](#設定-Android) [b](#ring-2-smm) [c](#AB) [d](#Own) [e](#nowhere)";
    const body = `## 設定 Android\n## Ring -2: SMM\n## a b\n## ab\n## Own\n${links} <a name="Own"></a>`;
    const { html, collected } = await site.render(body);
    const wanted = ["#設定-android", "#ring--2-smm", "#AB", "#Own", "#nowhere"];
    expect(all(html, "p a[href]").map(({ href }) => href)).toEqual(wanted);
    expect(collected.references.map(({ value }) => value)).toEqual(wanted);
  });

  test("inside a link get no second one", async () => {
    expect(all(await html('<a href="#x">\n<h2>Card</h2></a>'), "a")).toHaveLength(1);
  });
});
