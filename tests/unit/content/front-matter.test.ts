import { describe, expect, test } from "vitest";
import { DATED, post, read, readOne } from "./support.js";

describe("syntax", () => {
  const yaml = "title: Trip\ndate: 2019-09-21\ntags: [a, b]";
  const json = '"title": "Trip",\n\t"date": "2019-09-21", "tags": ["a", "b"], "note": "}"';
  const toml = 'title = "Trip"\ndate = 2019-09-21 # the day\ntags = ["a", "b"]';

  test.each([
    ["YAML", `---\n${yaml}\n---\nText.`],
    ["blank lines before, spaces after the fences", `\n \n---  \n${yaml}\n--- \t\n\nText.`],
    ["a named language", `---yaml\n${yaml}\n---\nText.`],
    ["closed by dots", `---\n${yaml}\n...\nText.`],
    ["a doubled opening fence", `---\n---\n${yaml}\n---\nText.`],
    ["no-break spaces in YAML", post("title:\u00a0Trip\ndate\u00a0: 2019-09-21\ntags:\n\u00a0-\u00a0a\n - b")],
    ["no-break spaces in TOML", `+++\n${toml.replaceAll(" = ", "\u00a0=\u00a0")}\n+++\nText.`],
    ["no opening fence", `${yaml}\n---\nText.`],
    ["TOML", `+++\n${toml}\n+++\nText.`],
    ["TOML in dashes", `---toml\n${toml}\n---\nText.`],
    ["JSON", `{\n\t${json}\n}\nText.`],
    ["JSON in dashes", `---\n{${json}}\n---\nText.`],
    ["Hexo's JSON", `${json}\n;;;\nText.`],
    ["keys in any case", post("TITLE: Trip\nDate: 2019-09-21\nTags: [a, b]")],
    ["anchors and merges", post("base: &base { title: Trip, tags: [x] }\n<<: *base\ndate: 2019-09-21\ntags: [a, b]")],
    ["Ruby's tags", post("title: ! 'Trip'\ndate: !!timestamp 2019-09-21\ntags: !ruby/array [a, b]")],
  ])("%s", async (_, text) => {
    const entry = {
      title: "Trip",
      date: { day: "2019-09-21" },
      tags: ["a", "b"],
      body: "Text.",
      bodyLines: [text.split("\n").length],
    };
    expect(await read({ "a.md": text })).toMatchObject({ entry, report: [] });
  });

  test.each(["---\n\nA rule, then text.", "Note: a heading\n---\nText.", "{{ name }} is text."])(
    "%j has no front matter",
    async (text) => {
      expect(await readOne(text)).toMatchObject({ entry: { body: text, frontmatter: {} }, report: [] });
    },
  );

  test("code is never run", async () => {
    const { entries, report } = await readOne("---js\n{ title: (globalThis.ran = true) }\n---\nText.");
    expect([entries, report, "ran" in globalThis]).toEqual([[], [`error script-front-matter ${DATED}:1`], false]);
  });

  test("a colon in an unquoted value is read as meant", async () => {
    const { entry, report } = await readOne(post('tags: a\ntitle: Part 2: the "sequel"\nsummary: Ends with:'));
    expect(entry).toMatchObject({ title: 'Part 2: the "sequel"', summary: "Ends with:", tags: ["a"] });
    expect(report).toEqual([`warning unquoted-value ${DATED}:3`, `warning unquoted-value ${DATED}:4`]);
  });

  test("text that YAML takes for a comment is not lost in silence", async () => {
    const { report } = await readOne(
      post("title: Issue #12\ntags: #travel\nsummary: C# # a note\n#description: x\ncategories:\n#  - a"),
    );
    expect(report).toEqual([`warning unquoted-value ${DATED}:2`, `warning unquoted-value ${DATED}:3`]);
  });

  test("nor is text that it takes for a tag, and a list in quotes is still a list", async () => {
    const { entry, report } = await readOne(post('title: !important\ntags: "[a, b]"'));
    expect(report).toEqual([`warning unquoted-value ${DATED}:2`]);
    expect(entry.tags).toEqual(["a", "b"]);
  });

  test("a quoted value may go on without an indent, as in Jekyll", async () => {
    expect(await readOne(post('summary: "One\ntwo"\ntitle: A'))).toMatchObject({
      entry: { summary: "One two" },
      report: [],
    });
  });

  test("of a repeated key, the last is used", async () => {
    expect(await readOne(post("title: A\ntitle: B"))).toMatchObject({
      entry: { title: "B" },
      report: [`warning repeated-key ${DATED}:3`],
    });
  });

  test("every invalid file is named in one run, with its line", async () => {
    const { entries, report } = await read({
      "bracket.md": post("title: A\ntags: [a, b\ndate: 2020-01-01"),
      "json.md": '{\n"title": "A"\n"date": "x"\n}',
      "list.md": post("- a\n- b"),
      "no-space.md": post("title: A\ndraft:true\ndate: 2020-01-01"),
      "quote.md": post('date: 2020-01-01\ntitle: "A\ntags: b'),
      "star.md": post("title: *bold*"),
      "tab.md": post("tags:\n\t- a"),
      "toml.md": '+++\ntitle = "A"\ndate = \n+++',
      "unclosed.md": "\n---\ntitle: A\ndraft: true\n\nText.",
      "valid.md": post("date: 2020-01-01"),
    });
    expect(entries.map(({ slug }) => slug)).toEqual(["valid"]);
    const places = [
      "bracket.md:3",
      "json.md:3",
      "list.md:2",
      "no-space.md:3",
      "quote.md:3",
      "star.md:2",
      "tab.md:3",
      "toml.md:3",
      "unclosed.md:2",
    ];
    expect(report).toEqual(places.map((place) => `error invalid-front-matter ${place}`));
  });

  test("the user's keys are kept as typed", async () => {
    const { entry } = await readOne(
      post("Title: 1984\nmy-key: { n: 1.5, on: true, day: 2020-01-01, id: 12345678901234567890 }\n__proto__: { a: 1 }"),
    );
    expect(JSON.stringify(entry.frontmatter)).toBe(
      '{"Title":1984,"my-key":{"n":1.5,"on":true,"day":"2020-01-01","id":"12345678901234567890"},"__proto__":{"a":1}}',
    );
  });
});

describe("title", () => {
  test.each([
    ["1984", "1984"],
    ["3.10", "3.10"],
    ["007", "007"],
    ["No", "No"],
    ["True", "True"],
    ["2020-01-01", "2020-01-01"],
    ["Q&amp;A, it&#8217;s &amp;lt;b&amp;gt; R&D &copy", "Q&A, it’s &lt;b&gt; R&D &copy"],
    ["<script>", "<script>"],
    [">\n  Two\n  lines", "Two lines"],
  ])("%j is %j", async (written, title) => {
    expect(await readOne(post(`title: ${written}`))).toMatchObject({ entry: { title }, report: [] });
  });

  test.each([
    ["# The *real* `title` &amp; more {#id}\n\nText.", "The real title & more", "Text.", 3],
    ["Underlined\n===\nText.", "Underlined", "Text.", 3],
    ["## Section\nText.", "My trip", "## Section\nText.", 1],
    [post('title: ""', "Text."), "My trip", "Text.", 4],
    [post("title: It's me", "\n# It’s Me #\n\nText."), "It's me", "Text.", 7],
    [post("title: Use <T>", "# Use <T>\nText."), "Use <T>", "Text.", 5],
    [post("title: One", "{{ page.title }}\n===\nText."), "One", "Text.", 6],
    [post("title: One", "# Another\nText."), "One", "# Another\nText.", 4],
  ])("of %j", async (text, title, body, line) => {
    const { entry } = await read({ "2020-01-02-my-trip.md": text });
    expect([entry.title, entry.body, entry.bodyLines[0]]).toEqual([title, body, line]);
  });

  test("one that is no text is reported", async () => {
    expect((await readOne(post("title: [WIP]"))).report).toEqual([`warning invalid-field ${DATED}:2`]);
  });
});

describe("fields", () => {
  const cover = (reference: string, alt?: string) => ({ cover: { reference, alt } });
  const coverKeys = [
    "cover",
    "teaserImage",
    "featuredImage",
    "featured_image",
    "hero_image",
    "banner_image",
    "excerpt_image",
    "image",
    "img",
  ];

  test.each<[string, object]>([
    ...["summary", "description", "excerpt", "spoiler"].map((key): [string, object] => [
      `${key}: In short`,
      { summary: "In short" },
    ]),
    ["spoiler: c\ndescription: b\nsummary: a", { summary: "a" }],
    ['summary: ""\ndescription:\nexcerpt: true\nspoiler: d', { summary: "d" }],
    ["author: Lovelace, Ada", { authors: ["Lovelace, Ada"] }],
    ["author: X\nauthors: [A, { name: B, url: /b }]", { authors: ["A", "B"] }],
    ["author: { login: a, display_name: Ada }", { authors: ["Ada"] }],
    ["tag: a\ncategory: b", { tags: ["a"], categories: ["b"] }],
    ["tags: []\ntag: a", { tags: ["a"] }],
    ["taxonomies: { tags: [a], categories: [b] }", { tags: ["a"], categories: ["b"] }],
    ...coverKeys.map((key): [string, object] => [`${key}: a.png`, cover("a.png")]),
    ["image: b.png\ncover: https://example.com/a.png?x=1&copy=2", cover("https://example.com/a.png?x=1&copy=2")],
    ["cover: { image: a.png, alt: A tram }", cover("a.png", "A tram")],
    ["image: { path: /a.png }", cover("/a.png")],
    ["cover: a.png\ncover_alt: A tram", cover("a.png", "A tram")],
    ["cover: false\nimg: [a.png, b.png]", cover("a.png")],
    ['image: "{{ site.baseurl }}/a.png"', cover("/a.png")],
    ["title: A\nsocialImage: s.png", { socialImage: { reference: "s.png", line: 3 }, cover: undefined }],
    ["series: [Rust, Other]", { series: "Rust" }],
    ["lang: pt_br", { lang: "pt-BR" }],
    ["disqusId: 0012", { disqusId: "0012" }],
  ])("%j", async (frontMatter, entry) => {
    expect(await readOne(post(frontMatter))).toMatchObject({ entry, report: [] });
  });

  test("Zola's tables", async () => {
    const { entry } = await readOne(
      '+++\ntitle = 1984\n[taxonomies]\ntags = ["a"]\n[extra]\nauthor = "Ada"\nimage = "a.png"\n+++',
    );
    expect(entry).toMatchObject({
      title: "1984",
      tags: ["a"],
      authors: ["Ada"],
      cover: { reference: "a.png", line: 5 },
    });
  });

  test("a lang that is no language is reported", async () => {
    expect(await readOne(post("lang: english"))).toMatchObject({
      entry: { lang: undefined },
      report: [`warning invalid-field ${DATED}:2`],
    });
  });
});
