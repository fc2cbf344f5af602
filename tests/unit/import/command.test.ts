import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { readContent } from "../../../gatsby-theme-md-blog/node/content/read-content.js";
import { resolveSettings } from "../../../gatsby-theme-md-blog/node/options/settings.js";
import { listFiles, tempFolder } from "../../support/folders.js";
import { mdBlog } from "../cli/md-blog.js";
import { item, wxr } from "./exports.js";

const GUID = "0a1b2c3d-1111-2222-3333-444455556666";
const record = (fields = {}) => ({
  BlogPostTitle: "Trams",
  BlogPostBody: "<p>Text</p>",
  BlogPostDate: "2019-09-21T14:51:00",
  ...fields,
});

async function importing(data, args: string[] = [], files = {}) {
  const root = tempFolder({ export: typeof data === "string" ? data : JSON.stringify(data), ...files });
  const again = (...more) => mdBlog(root, "import", "export", "--out", "content/posts", ...args, ...more);
  const read = (name) => fs.readFileSync(path.join(root, "content/posts", name), "utf8");
  return {
    ...(await again()),
    root,
    again,
    read,
    frontMatter: (name) => parse(read(name).split(/^---$/m)[1]!),
    posts: () => listFiles(path.join(root, "content/posts")),
    content: () => readContent(resolveSettings({}, { root }), { now: new Date(), showUnpublished: true }),
  };
}

describe("Kentico", () => {
  test("reads the REST service's wrapping and writes every field", async () => {
    const post = record({
      BlogPostTitle: "Trams: a guide &amp; more",
      BlogPostSummary: "<p>Up <b>and</b> down.</p>",
      BlogPostBody: `<p><img src="~/getmedia/${GUID}/t.jpg?width=500" alt="T"></p>`,
      BlogPostTeaser: GUID,
      ShareImageUrl: "~/media/share.png",
      NodeAlias: "Lisbon-Trams",
      NodeAliasPath: "/Blog/September-2019/Lisbon-Trams",
      NodeGUID: "abc",
      Categories: [{ CategoryDisplayName: "Travel" }, "Rail"],
      DocumentTags: '"old town", C#, "one, two"',
    });
    const media = { cms_medialibrary: [{ Media_File: [{ FileGUID: GUID.toUpperCase(), FilePath: "photos/t.jpg" }] }] };
    const wrapped = { cms_documents: [{ CMS_BlogPost: [post] }, { TotalRecords: [{ TotalRecords: "1" }] }] };
    const result = await importing(wrapped, ["--media", "media.json"], { "media.json": JSON.stringify(media) });
    expect(result).toMatchObject({ code: 0, stderr: "", stdout: expect.stringContaining("[1/1] content/posts/2019") });
    expect(result.frontMatter("2019-09-21---Lisbon-Trams.md")).toEqual({
      title: "Trams: a guide & more",
      summary: "Up and down.",
      date: "2019-09-21T14:51:00",
      draft: false,
      slug: "Lisbon-Trams",
      disqusId: "abc",
      teaserImage: "photos/t.jpg",
      socialImage: "/media/share.png",
      categories: ["Travel", "Rail"],
      tags: ["old town", "C#", "one, two"],
      aliases: ["/Blog/September-2019/Lisbon-Trams"],
    });
    expect(result.read("2019-09-21---Lisbon-Trams.md")).toContain("![T](photos/t.jpg?width=500)");
  });

  test.each([JSON.stringify({ [GUID]: "/a.jpg" }), `guid,path\r\n"${GUID}","/a.jpg"\r\n`])(
    "--media takes %j",
    async (table) => {
      const result = await importing([record({ BlogPostTeaser: `/getmedia/${GUID}/x.jpg` })], ["--media", "m"], {
        m: table,
      });
      expect(result.frontMatter("2019-09-21---Trams.md").teaserImage).toBe("/a.jpg");
    },
  );

  test("leaves and reports a link that it cannot map", async () => {
    const link = `/getmedia/${GUID}/t.jpg?width=500`;
    const result = await importing([record({ BlogPostBody: `<img src="${link}">` })]);
    expect(result).toMatchObject({ code: 0, stderr: expect.stringContaining(`Trams.md  link left as it is: ${link}`) });
    expect(result.read("2019-09-21---Trams.md")).toContain(link);
  });

  test("whatever was not public is a draft", async () => {
    const marks = [
      { Published: false },
      { Published: "False" },
      { DocumentIsArchived: true },
      { DocumentPublishFrom: "2999-01-01T00:00:00" },
      { DocumentPublishTo: "2020-01-01T00:00:00" },
      { IsSecuredNode: true },
      { status: "pending" },
      { password: "x" },
      { draft: true, BlogPostDate: null },
    ];
    const result = await importing([
      ...marks.map(record),
      record({ Published: true, DocumentPublishTo: "0001-01-01T00:00:00" }),
    ]);
    const published = result.posts().filter((name) => !result.frontMatter(name).draft);
    expect([result.posts().length, published]).toEqual([10, ["2019-09-21---Trams.md"]]);
  });
});

describe("other JSON", () => {
  const data = { title: "My blog", posts: [{ name: { rendered: "Hi there" }, html: "<p>a</p>", at: 1569077460 }] };

  test("--map names the fields", async () => {
    const result = await importing(data, ["--map", "title=name.rendered,body=html", "--map", "date=at"]);
    expect(result.frontMatter("2019-09-21---Hi-there.md")).toMatchObject({
      title: "Hi there",
      date: "2019-09-21T14:51:00Z",
    });
  });

  test.each([
    [data.posts, "Fields seen: name, html, at"],
    ["[{", "cannot read export: "],
    ["title,body", "neither"],
    ["<rss><channel/></rss>", "not a WordPress export"],
  ])("explains an export that it cannot use (%#)", async (input, message) => {
    const { code, stderr, root } = await importing(input);
    expect([code, stderr, listFiles(root)]).toEqual([1, expect.stringContaining(message), ["export"]]);
  });
});

describe("WordPress", async () => {
  const meta = (key, value) =>
    `<wp:postmeta><wp:meta_key>${key}</wp:meta_key><wp:meta_value>${value}</wp:meta_value></wp:postmeta>`;
  const items = [
    item(
      {
        title: "Olá &amp; ]]> <item>",
        link: "https://old.example/2019/09/ol%c3%a1/",
        guid: "https://old.example/?p=1",
        "wp:post_name": "ol%c3%a1",
        "wp:post_date": "2019-09-21 23:30:00",
        "wp:post_date_gmt": "2019-09-22 03:30:00",
      },
      `<category domain="category">R&amp;D</category><category domain="post_tag">1984</category><category domain="post_format">Aside</category>
      ${meta("_thumbnail_id", 7)}${meta("_wp_old_slug", "hello")}`,
    ),
    item({
      "wp:post_type": "attachment",
      "wp:post_id": "7",
      "wp:attachment_url": "https://old.example/wp-content/uploads/a.jpg",
    }),
    item({ "wp:post_type": "nav_menu_item" }),
    item({ "wp:status": "trash" }),
    item({ "wp:post_type": "page", title: "About" }),
    item({ title: "", "content:encoded": "A short note." }),
    item({ title: "Locked", "wp:post_password": "hunter2" }),
    ...["draft", "private", "pending", "future"].map((status) =>
      item({
        title: status,
        "wp:status": status,
        link: "https://old.example/?p=2",
        "wp:post_date_gmt": "0000-00-00 00:00:00",
      }),
    ),
  ];
  const result = await importing(wxr(items), ["--rewrite", "https://old.example/wp-content/uploads/=/uploads/"]);

  test("writes a post's fields, on the day that its readers saw", () => {
    expect(result.frontMatter("2019-09-21---olá.md")).toEqual({
      title: "Olá & ]]> <item>",
      date: "2019-09-21T23:30:00-04:00",
      draft: false,
      slug: "olá",
      disqusId: "https://old.example/?p=1",
      teaserImage: "/uploads/a.jpg",
      categories: ["R&D"],
      tags: ["1984"],
      aliases: ["/2019/09/ol%c3%a1/", "/2019/09/hello/"],
    });
  });

  test("skips and counts what is no post", () => {
    expect(result).toMatchObject({
      code: 0,
      stdout: expect.stringContaining("Skipped 4 (attachment: 1, menu item: 1, trash: 1, page: 1)"),
    });
  });

  test("publishes only what was public", async () => {
    const { entries, problems } = await result.content();
    expect(problems).toEqual([]);
    expect(
      entries
        .filter(({ status }) => status === "public")
        .map(({ title }) => title)
        .sort(),
    ).toEqual(["A short note.", "Olá & ]]> <item>"]);
    expect(entries).toHaveLength(7);
    expect(result.read("2019-09-21---Locked.md")).not.toContain("hunter2");
  });

  test("--pages takes the pages", async () => {
    const { entries } = await (await importing(wxr(items), ["--pages", "content/pages"])).content();
    expect(entries.filter(({ kind }) => kind === "page")).toMatchObject([{ title: "About", path: "/About/" }]);
  });

  test("names the authors of a blog that has several", async () => {
    const author = (login) =>
      `<wp:author><wp:author_login>${login}</wp:author_login><wp:author_display_name>The ${login}</wp:author_display_name></wp:author>`;
    const several = await importing(wxr([author("editor"), author("guest"), item({ "dc:creator": "guest" })]));
    expect(several.frontMatter("2019-09-21---Trams.md").authors).toEqual(["The guest"]);
  });

  test("a broken item, or a download cut short, costs only what is broken", async () => {
    const xml = wxr([item({ title: "Broken" }, "<open>"), item({}, "<link>/?a=1&b=2</link>"), item({ title: "Cut" })]);
    const broken = await importing(xml.slice(0, -60));
    expect([broken.code, broken.posts()]).toEqual([1, ["2019-09-21---Trams.md"]]);
    expect(broken.stderr).toMatch(/item 1 "Broken": its XML is broken[^]*item 3 "Cut"[^]*cut short/);
  });
});

describe("safety", () => {
  test("goes on past bad records, names each, and fails", async () => {
    const bad = [
      null,
      record({ BlogPostTitle: "When", BlogPostDate: "03/04/2020" }),
      { BlogPostBody: "a" },
      record({ BlogPostDate: "" }),
    ];
    const result = await importing([...bad, record({ NodeAlias: "good" })]);
    expect([result.code, result.posts()]).toEqual([1, ["2019-09-21---good.md"]]);
    for (const text of [
      "record 1: it is not",
      'record 2 "When": its date',
      "record 3: it has neither",
      'record 4 "Trams": it has no date',
    ]) {
      expect(result.stderr).toContain(text);
    }
  });

  test("a post that the theme would refuse is not written", async () => {
    const result = await importing([record({ BlogPostBody: "<blockquote>".repeat(120) + "deep" })]);
    expect([result.code, result.stderr, result.posts()]).toEqual([1, expect.stringContaining("limit of 100"), []]);
  });

  test("--dry-run writes nothing", async () => {
    const { root, stdout } = await importing([record()], ["--dry-run"]);
    expect([fs.readdirSync(root), stdout]).toEqual([["export"], expect.stringContaining("2019-09-21---Trams.md")]);
  });

  test("overwrites with --force alone, under the same names, and never through a link", async () => {
    const result = await importing([record(), record({ BlogPostDate: "2020-01-01" })], [], { "outside.md": "Mine" });
    const names = ["2019-09-21---Trams.md", "2020-01-01---Trams-2.md"];
    const file = path.join(result.root, "content/posts", names[0]!);
    fs.rmSync(file);
    fs.symlinkSync(path.join(result.root, "outside.md"), file);
    expect(await result.again()).toMatchObject({ code: 1, stdout: expect.stringContaining("--force") });
    expect(result.read(names[0])).toBe("Mine");
    expect((await result.again("--force")).code).toBe(0);
    expect([result.posts(), fs.readFileSync(path.join(result.root, "outside.md"), "utf8")]).toEqual([names, "Mine"]);
  });

  test("any alias gives a file in --out and a URL of its own", async () => {
    const aliases = [
      "../../up",
      "/etc/x",
      "..\\..\\win",
      "..",
      "a\0b",
      "長".repeat(300),
      "tags",
      "Same",
      "same",
      "index.html",
      "mine",
    ];
    const result = await importing(
      aliases.map((NodeAlias) => record({ NodeAlias, NodeAliasPath: NodeAlias })),
      [],
      { "content/posts/2001-01-01-mine.md": "# Mine\n\nText" },
    );
    expect(listFiles(result.root).filter((file) => !/^content\/posts\/[^/]+$/.test(file))).toEqual(["export"]);
    const { entries, problems } = await result.content();
    expect([entries.length, problems.filter(({ severity }) => severity === "error")]).toEqual([aliases.length + 1, []]);
  });
});

describe("what WordPress refers to by id", async () => {
  const block = (id: number) => `<!-- wp:block {"ref":${id}} /-->`;
  const link = (href: string) => `<a href="${href}">x</a>`;
  const hrefs = ["/?p=2#end", "http://www.old.example/?page_id=3", "/?p=99", "https://other.example/?p=2"];
  const result = await importing(
    wxr([
      item({
        "wp:post_id": "1",
        guid: "https://old.example/?p=1",
        "content:encoded": `${block(5)}${block(7)}<p>${hrefs.map(link).join(" ")}</p>`,
      }),
      item({ "wp:post_id": "2", title: "Ferries" }),
      item({ "wp:post_id": "3", title: "About", "wp:post_type": "page" }),
      item({ "wp:post_id": "5", "wp:post_type": "wp_block", "content:encoded": `<p>Outer</p>${block(6)}` }),
      item({ "wp:post_id": "6", "wp:post_type": "wp_block", "content:encoded": `<p>Inner</p>${block(5)}` }),
      item({ "wp:post_id": "7", "wp:post_type": "wp_block", "wp:status": "draft", "content:encoded": "Secret" }),
    ]),
    ["--pages", "content/pages"],
  );
  const source = result.read("2019-09-21---Trams.md");

  test("a thread is named as Disqus's plugin names it", () => {
    expect(result.frontMatter("2019-09-21---Trams.md").disqusId).toBe("1 https://old.example/?p=1");
  });

  test("reusable blocks are inlined, and one that is missing is reported", () => {
    expect(source).toContain("Outer\n\nInner\n\n[x]");
    expect(result.stderr).toContain("reusable block 7 is left out");
  });

  test("links lead to the files of the blog's own posts and pages", () => {
    expect([...source.matchAll(/\[x\]\((.*?)\)/g)].map(([, url]) => url)).toEqual([
      "2019-09-21---Ferries.md#end",
      "../pages/About.md",
      ...hrefs.slice(2),
    ]);
    expect(result.stderr).toContain("/?p=99 (no imported post or page has that id)");
  });
});

test.each([
  [["14/03/2021"], [], "2021-04-02 9:30"],
  [["3/14/2021"], [], "2021-02-04 9:30"],
  [[], ["--date-order", "dmy"], "2021-04-02 9:30"],
  [[], [], undefined],
  [["14/03/2021", "3/14/2021"], [], undefined],
])("beside %j and with %j, 02/04/2021 is %s", async (others, args, date) => {
  const records = ["02/04/2021 9:30", ...others].map((BlogPostDate) => record({ BlogPostDate }));
  const { frontMatter, stderr } = await importing(records, args);
  if (date) expect(frontMatter(`${date.slice(0, 10)}---Trams.md`).date).toBe(date);
  else expect(stderr).toMatch(/record 1 .*ambiguous.*--date-order/);
});

test.each([
  ['[\n{"a": 1},\n]', "line 2, column 9: a trailing comma"],
  ['[{\n"a": "x,]",\n}]', "line 2, column 11: a trailing comma"],
  ['[{"a": 1\n"b": 2}]', "line 2, column 1: a comma is missing"],
  ['[{"a":\n1', "line 2, column 2: the file is cut short"],
])("broken JSON is located: %j", async (text, message) => {
  expect((await importing(text)).stderr).toContain(message);
});
