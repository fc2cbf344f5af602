import fs from "node:fs";
import path from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { listFiles, writeFiles } from "../support/folders.js";
import { build, createSite, readBuilt, tryBuild } from "../support/gatsby.js";

// One site with no options and no siteMetadata, which the groups below change in turn.
const root = createSite("bare");
const queried = () => JSON.parse(fs.readFileSync(path.join(root, "result.json"), "utf8"));
const withOptions = (options) => ({ env: { THEME_OPTIONS: JSON.stringify(options) } });

describe("with no content at all", () => {
  let log;
  beforeAll(async () => (log = await build(root)));

  test("the theme's pages exist", () => {
    const pages = ["index.html", "404.html", "archive/index.html", "tags/index.html", "categories/index.html"];
    expect(listFiles(path.join(root, "public"))).toEqual(expect.arrayContaining(pages));
  });

  test("every field can be queried", () => {
    expect(queried()).toEqual({ data: { posts: { nodes: [] }, pages: { nodes: [] }, markdown: { nodes: [] } } });
  });

  test("the missing siteUrl is the one warning", () => {
    expect(log).toContain("siteMetadata.siteUrl is not set");
    expect(log).toContain("0 errors, 1 warning");
    expect(log.match(/^warn(ing)? (?! )/gm)).toHaveLength(1);
  });
});

describe("with posts that have no optional key", () => {
  let log;
  beforeAll(async () => {
    writeFiles(root, {
      "content/posts/2020-01-01-old.md": "# Old\n\n## One\n\nText on [GitHub](https://github.com).\n\n###### Six",
      "content/posts/2020-01-02-new.md":
        "---\ntitle: New\n---\n\n![](tram.jpg)\n\n[a](/olde/) [b](/old/#two) [c](/old/#one)",
      "content/posts/2999-01-01-later.md": "# Later\n\nSecret.",
      "content/pages/about.md": "# About\n\nUs.",
    });
    log = await build(root);
  });

  test("a post is an h-entry that links to its neighbour", () => {
    const html = readBuilt(root, "/old/");
    expect(html).toMatch(/<article[^>]*h-entry[^]*<h1[^>]*p-name[^>]*><bdi>Old</);
    expect(html).toContain('href="/new/"');
    expect(readBuilt(root, "/about/")).toContain("Us.");
  });

  test("a missing image is a warning, and its page builds", () => {
    expect(log).toContain("warning  content/posts/2020-01-02-new.md:5  image not found: tram.jpg");
    expect(readBuilt(root, "/new/")).toContain('src="tram.jpg"');
  });

  test("dead links and anchors are warnings", () => {
    expect(log).toMatch(/new\.md:7 {2}no such page: \/olde\/\s+Did you mean \/old\/\?/);
    expect(log).toContain("new.md:7  no such anchor: /old/#two");
    expect(log).toContain("0 errors, 4 warnings");
  });

  test("a scheduled post is named, and is in no query", () => {
    expect(log).toContain("2999-01-01-later.md is scheduled: build again after 2999-01-01 00:00 (UTC)");
    expect(JSON.stringify(queried())).not.toContain("Secret");
  });

  test("MarkdownRemark agrees with the page", () => {
    const { posts, markdown } = queried().data;
    const post = posts.nodes.find((node) => node.path === "/old/");
    const remark = markdown.nodes.find((node) => node.childMdBlogPost?.path === "/old/");
    expect(post).toMatchObject({
      date: "2020-01-01T00:00:00.000Z",
      updated: null,
      tags: [],
      cover: null,
      timeToRead: 1,
    });
    expect(readBuilt(root, "/old/")).toContain(post.html);
    expect(remark).toMatchObject({ html: post.html, excerpt: post.excerpt, deepest: [{ id: "six" }] });
    expect(remark.headings[0]).toEqual({ id: "one", value: "One", depth: 2 });
    expect(remark.tableOfContents).toContain('<a href="#one">One</a>');
    expect(JSON.stringify(remark.htmlAst)).toContain("remark-fa-link");
  });

  test("a warm build renders only the edited post, and repeats the warnings", async () => {
    writeFiles(root, {
      "content/pages/about.md": "---\ntitle: About\ncover: us.svg\n---\n![](/us.svg)\n\nAll of us.",
      "content/assets/us.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>',
    });
    const warm = await build(root);
    expect(warm).toContain("1 rendered, 2 unchanged");
    expect(warm).toContain("0 errors, 4 warnings");
    expect(readBuilt(root, "/about/")).toContain("All of us.");
  });

  test("a cover that also opens the body is shown once", () => {
    expect(readBuilt(root, "/about/").match(/<img[^>]*us\.svg/g)).toHaveLength(1);
  });
});

describe("a build fails", () => {
  test("on a warning under strict", async () => {
    const { code, log } = await tryBuild(root, withOptions({ strict: true }));
    expect([code, log]).toEqual([1, expect.stringMatching(/`strict` is set[^]*image not found/)]);
  });

  test("on an unknown option, with the nearest name", async () => {
    const { code, log } = await tryBuild(root, withOptions({ contentPth: "posts" }));
    expect([code, log]).toEqual([
      1,
      expect.stringContaining('unknown option "contentPth". Did you mean "contentPath"?'),
    ]);
  });

  test("on invalid front matter, with every bad file in one run", async () => {
    writeFiles(root, {
      "content/posts/yaml.md": "---\ntitle: A\ntags: a\ntags: [b\n---\nx",
      "content/posts/toml.md": '+++\ntitle = "A"\ndate = = 1\n+++\nx',
    });
    const { code, log } = await tryBuild(root);
    expect(code).toBe(1);
    expect(log).toMatch(/error +content\/posts\/toml\.md:3 +invalid front matter: invalid value/);
    expect(log).toMatch(/error +content\/posts\/yaml\.md:4 +invalid front matter: flow sequence/);
    expect(log).toContain("2 errors, 4 warnings");
  });
});
