import { XMLValidator } from "fast-xml-parser";
import { parseAtomFeed, parseJsonFeed, parseRssFeed } from "feedsmith";
import { describe, expect, it } from "vitest";
import { feedHtml } from "../../../gatsby-theme-md-blog/node/outputs/feeds/feed-html.js";
import { writeFeeds } from "../../../gatsby-theme-md-blog/node/outputs/feeds/write-feeds.js";
import { blogOf, HOSTILE, tempBlog } from "./blog.js";

const on = (instant: string) => ({ instant, day: instant.slice(0, 10) });

describe("the feeds", () => {
  it("hold the newest public posts in full, as a parser reads them", async () => {
    const { context, post, read } = tempBlog({
      options: { basePath: "/blog", feeds: { limit: 2 }, locale: "pt-BR" },
      config: { pathPrefix: "/site" },
    });
    const full = { authors: ["A", "B"], tags: ["x"], categories: ["y"], summary: "In short", html: "<p>Long</p>" };
    const entries = [
      ...(["draft", "scheduled", "expired", "unlisted"] as const).map((status) => post(status, { status })),
      post("about", { kind: "page" }),
      post("café", { ...full, updated: on("2021-05-06T00:00:00.000Z") }),
      post("second"),
      post("third"),
    ];
    await writeFeeds(context, blogOf(context, entries));
    const url = "https://example.com/site/blog/caf%C3%A9/";

    expect(parseRssFeed(read("/blog/rss.xml"))).toMatchObject({
      link: "https://example.com/site/blog/",
      language: "pt-BR",
      lastBuildDate: "Thu, 06 May 2021 00:00:00 GMT",
      items: [
        {
          link: url,
          guid: { value: url },
          pubDate: "Thu, 02 Jan 2020 03:04:05 GMT",
          description: "In short",
          content: { encoded: "<p>Long</p>" },
          categories: [{ name: "y" }, { name: "x" }],
          dc: { creators: ["A", "B"] },
        },
        { title: "second" },
      ],
    });
    expect(parseAtomFeed(read("/blog/atom.xml"))).toMatchObject({
      updated: "2021-05-06T00:00:00.000Z",
      authors: [{ name: "Owner" }],
      links: [{ rel: "alternate" }, { rel: "self", href: "https://example.com/site/blog/atom.xml" }],
      entries: [{ id: url, published: "2020-01-02T03:04:05.000Z", content: { value: "<p>Long</p>" } }, {}],
    });
    expect(parseJsonFeed(read("/blog/feed.json"))).toMatchObject({
      feed_url: "https://example.com/site/blog/feed.json",
      items: [{ id: url, content_html: "<p>Long</p>", tags: ["y", "x"] }, { title: "second" }],
    });
  });

  it.each([
    [false, '<p><img src="https://example.com/a.jpg?b&amp;c" alt="A &lt;cup&gt;"></p><p>Text</p>'],
    [true, "<p>Text</p>"],
  ])("show a cover once, where the body has it: %s", async (bodyHasCover, expected) => {
    const { context, post, read } = tempBlog();
    const coverImage = { src: "/a.jpg?b&c", alt: "A <cup>" };
    await writeFeeds(context, blogOf(context, [{ ...post("a"), coverImage, bodyHasCover }]));
    expect(parseRssFeed(read("/rss.xml")).items![0]!.content!.encoded).toBe(expected);
    expect(parseAtomFeed(read("/atom.xml")).entries![0]!.content!.value).toBe(expected);
  });

  it("keep hostile text as text, and drop control characters", async () => {
    const text = `${HOSTILE}\u0000\u0008\u000b\ufffe\ud800`;
    const { context, post, read } = tempBlog({ site: { title: text, description: text, author: text } });
    const fields = { title: text, summary: text, tags: [text], authors: [text], html: "<p>]]&gt;\u0001</p>" };
    await writeFeeds(context, blogOf(context, [post("a", fields)]));

    for (const name of ["/rss.xml", "/atom.xml"]) {
      expect(XMLValidator.validate(read(name))).toBe(true);
      expect(read(name)).not.toMatch(/<script|\]\]>|(?!\n)\p{Cc}|[\ufffd\ufffe]/u);
    }
    const [item] = parseRssFeed(read("/rss.xml")).items!;
    expect(item).toMatchObject({ title: HOSTILE, categories: [{ name: HOSTILE }] });
    expect(item!.description).toMatch(/^&lt;script&gt;/);
    expect(parseAtomFeed(read("/atom.xml")).entries).toMatchObject([
      { title: { value: HOSTILE }, summary: { value: HOSTILE }, categories: [{ term: HOSTILE }] },
    ]);
    expect(JSON.parse(read("/feed.json"))).toMatchObject({ title: HOSTILE, items: [{ title: HOSTILE }] });
  });

  it("take no date from the clock, with undated posts or none", async () => {
    const { context, post, read } = tempBlog();
    for (const entries of [[], [post("undated", { date: undefined })]]) {
      await writeFeeds(context, blogOf(context, entries));
      expect(parseAtomFeed(read("/atom.xml")).updated).toBe("1970-01-01T00:00:00.000Z");
      expect(read("/rss.xml")).not.toMatch(/Date/);
      expect(JSON.parse(read("/feed.json")).items).toHaveLength(entries.length);
    }
  });

  it("yield to a static file, a page or a plugin, and say so", async () => {
    const { context, written, problems } = tempBlog({
      files: { "static/atom.xml": "mine" },
      plugins: [{ name: "gatsby-plugin-feed", pluginOptions: { feeds: [{ output: "rss.xml" }] } }],
    });
    await writeFeeds(context, blogOf(context, [], ["/feed.json"]));
    expect(written()).toEqual([]);
    expect(problems.map(({ message }) => message)).toEqual([
      "/rss.xml comes from gatsby-plugin-feed, so the blog's own RSS is not written",
      "/atom.xml comes from static/atom.xml, so the blog's own Atom is not written",
      "/feed.json comes from a page of the site, so the blog's own JSON Feed is not written",
    ]);
  });

  it("stand beside a site's feed at another path", async () => {
    const { context, written, problems } = tempBlog({
      options: { basePath: "/blog" },
      plugins: [{ name: "gatsby-plugin-feed", pluginOptions: { feeds: [{ output: "/rss.xml" }] } }],
    });
    await writeFeeds(context, blogOf(context, []));
    expect(written()).toEqual(["blog/atom.xml", "blog/feed.json", "blog/rss.xml"]);
    expect(problems).toEqual([]);
  });

  it.each([{ options: { feeds: false } }, { metadata: { siteUrl: undefined } }])(
    "are not written with %o",
    async (site) => {
      const { context, post, written } = tempBlog(site);
      await writeFeeds(context, blogOf(context, [post("a")]));
      expect(written()).toEqual([]);
    },
  );
});

describe("a body in a feed", () => {
  const { settings } = tempBlog({ config: { pathPrefix: "/p" } }).context;
  const inFeed = (html: string) => feedHtml(html, "https://example.com/p/post/", settings);

  it.each([
    ['<a href="/p/b/#c">x</a>', '<a href="https://example.com/p/b/#c">x</a>'],
    ['<a href="#fn-1" data-footnote-ref>x</a>', '<a href="https://example.com/p/post/#fn-1">x</a>'],
    ['<a href="../b/">x</a>', '<a href="https://example.com/p/b/">x</a>'],
    ['<img src="//cdn.example.org/a.png">', '<img src="https://cdn.example.org/a.png">'],
    ['<video poster="/p/a.png"></video>', '<video poster="https://example.com/p/a.png"></video>'],
    ['<object data="/p/a.pdf"></object>', '<object data="https://example.com/p/a.pdf"></object>'],
    [
      '<img srcset="/p/a,b.png 1x,/p/c.png 2x">',
      '<img srcset="https://example.com/p/a,b.png 1x, https://example.com/p/c.png 2x">',
    ],
  ])("has the URLs of %s made absolute", (html, expected) => {
    expect(inFeed(html)).toBe(expected);
  });

  it.each([
    '<a href="mailto:a@example.com">x</a>',
    '<a href="http://[broken">x</a>',
    '<img src="data:image/gif;base64,R0lG" srcset="data:image/gif;base64,R0lG 2x">',
    '<svg><use href="#shape"></use></svg>',
    '<code>href="/p/a"</code>',
  ])("keeps %s", (html) => {
    expect(inFeed(html)).toBe(html);
  });

  it("loses what only the theme's page can show", () => {
    const html = [
      '<h2>A<a class="md-blog-anchor" href="#a"></a></h2>',
      '<a><svg class="md-blog-link-icon"></svg>B</a>',
      '<span style="color:var(--md-blog-code-token-string)">C</span><md-blog-copy></md-blog-copy>',
      '<span class="katex-mathml"><math>D</math></span><span class="katex-html">D</span>',
      "<style>p{}</style><script>go()</script>",
    ];
    expect(inFeed(html.join(""))).toBe(
      '<h2>A</h2><a>B</a><span>C</span><span class="katex-mathml"><math>D</math></span>',
    );
  });
});
