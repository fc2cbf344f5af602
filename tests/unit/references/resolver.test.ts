import fs from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readContent } from "../../../gatsby-theme-md-blog/node/content/read-content.js";
import { scanFiles } from "../../../gatsby-theme-md-blog/node/references/file-index.js";
import type { Usage } from "../../../gatsby-theme-md-blog/node/references/types.js";
import { createResolver } from "../../../gatsby-theme-md-blog/node/references/resolver.js";
import { tempSite } from "../../support/folders.js";

const post = (more = "") => `---\ntitle: A post\ndate: 2020-01-02\n${more}\n---\nText.`;
const FROM = "content/posts/2020/2020-01-02-trip.md";

async function openSite(files: string[], { options = {}, links = {} as Record<string, string> } = {}) {
  const contents = files.map((name) => [
    name,
    /\.md$/.test(name) ? post(/draft/.test(name) ? "draft: true" : "") : name,
  ]);
  const settings = tempSite({ [FROM]: post(), ...Object.fromEntries(contents) }, options);
  const at = (name: string) => path.join(settings.root, name);
  for (const [name, target] of Object.entries(links)) {
    fs.mkdirSync(path.dirname(at(name)), { recursive: true });
    fs.symlinkSync(at(target), at(name));
  }
  const content = await readContent(settings, { now: new Date(), showUnpublished: false });
  const index = await scanFiles(settings);
  const resolver = createResolver(settings, index, content);
  const resolve = (reference: string, usage: Usage) => resolver(reference, { file: at(FROM), path: "/trip/" }, usage);
  return { at, index, resolve, image: (to: string) => resolve(to, "image"), link: (to: string) => resolve(to, "link") };
}

describe("where a file is looked for", () => {
  test.each([
    [
      "a.png",
      ["content/posts/2020", "content/posts/2020/2020-01-02-trip", "content/posts/2020/trip", "content/assets"],
    ],
    ["/a.png", ["static", "content/assets", "content/posts"]],
  ])("%s takes the first place that has it", async (reference, folders) => {
    for (const [first, folder] of folders.entries()) {
      const site = await openSite(folders.slice(first).map((one) => `${one}/a.png`));
      expect(site.image(reference)).toEqual({ type: "file", file: site.at(`${folder}/a.png`), query: "", hash: "" });
    }
  });

  test.each([
    ["./a.png", "content/posts/2020/a.png"],
    ["../x/a.png", "content/posts/x/a.png"],
    ["assets/a.png", "content/assets/a.png"],
    ["/assets/a.png", "content/assets/a.png"],
    ["/posts/x/a.png", "content/posts/x/a.png"],
    ["/static/img/a.png", "static/img/a.png"],
    ["../../../static/img/a.png", "static/img/a.png"],
    ["../img/a.png", "static/img/a.png"],
    ["@/assets/a.png", "content/assets/a.png"],
    [".gitbook/a.png", "content/posts/2020/.gitbook/a.png"],
    ["my%20pic.png", "content/posts/2020/my pic.png"],
    ["my pic.png", "content/posts/2020/my pic.png"],
    ["my%20pic.png", "content/posts/2020/my%20pic.png"],
    ["100%.png", "content/posts/2020/100%.png"],
    ["C#.png", "content/posts/2020/C#.png"],
    ["A.JPG", "content/posts/2020/A.JPG"],
    ["img\\a.png", "content/posts/2020/img/a.png"],
    ["img%5Ca.png", "content/posts/2020/img/a.png"],
    ["caf\u00e9.png", "content/posts/2020/cafe\u0301.png"],
    ["cafe\u0301.png", "content/posts/2020/caf\u00e9.png"],
  ])("%s finds %s", async (reference, file) => {
    const site = await openSite([file]);
    const found = { type: "file", file: site.at(file), query: "", hash: "" };
    expect([site.image(reference), site.link(reference)]).toEqual([found, found]);
  });

  test("a folder added to assetPath is found under its own name", async () => {
    const site = await openSite(["blog/images/a.png"], { options: { assetPath: "blog/images" } });
    expect(site.image("/images/a.png")).toMatchObject({ file: site.at("blog/images/a.png") });
  });

  test("the query and the hash are kept", async () => {
    const site = await openSite(["content/assets/talk.pdf", "content/assets/C#.png"]);
    expect(site.link("talk.pdf?v=1#page=2")).toMatchObject({ type: "file", query: "?v=1", hash: "#page=2" });
    expect(site.image("C#.png#left")).toMatchObject({ type: "file", hash: "#left" });
  });

  test("the wrong letter case is found with a warning, and loses to the right one", async () => {
    const site = await openSite(["content/posts/2020/Img/A.png", "content/posts/2020/B.png", "content/assets/b.png"]);
    expect(site.image("img/a.PNG")).toMatchObject({
      file: site.at("content/posts/2020/Img/A.png"),
      complaint: { kind: "wrong-case", fix: "The file is content/posts/2020/Img/A.png." },
    });
    expect(site.image("b.png")).toEqual({ type: "file", file: site.at("content/assets/b.png"), query: "", hash: "" });
  });
});

describe("a missing file", async () => {
  const site = await openSite(["content/posts/2020/tram.jpeg", "static/img/harbour.png"]);

  test.each([
    ["tram.jpg", "There is a tram.jpeg in that folder."],
    ["trma.jpeg", "There is a tram.jpeg in that folder."],
    ["photos/harbour.png", "There is a harbour.png in static/img."],
    ["C:\\Users\\me\\harbour.png", "There is a harbour.png in static/img."],
    ["nothing-like-it.png", undefined],
  ])("%s", (reference, fix) => {
    const complaint = { severity: "warning", kind: "missing-image", message: `image not found: ${reference}`, fix };
    expect(site.image(reference)).toEqual({ type: "missing", complaint });
  });

  test("a link is a missing file only if it is relative and names one", () => {
    expect(site.link("talk.pdf").complaint?.message).toBe("file not found: talk.pdf");
    expect(site.link("www.example.com").complaint?.fix).toContain("https://");
    expect(site.link("/talk.pdf")).toEqual({ type: "page", path: "/talk.pdf", relative: false, query: "", hash: "" });
  });
});

describe("links", async () => {
  const site = await openSite(
    [
      "content/posts/2020/other-post.md",
      "content/posts/lisbon/index.md",
      "content/posts/2019/2019-05-06-old-one.md",
      "content/posts/2020/my-draft.md",
      "content/posts/2020/README.md",
      "content/posts/2020/a.zip",
      "content/pages/about.md",
      "content/assets/about",
      "static/notes.md",
    ],
    { options: { linkedFiles: { ignoreFileExtensions: [".ZIP"] } } },
  );

  test.each([
    ["other-post.md", "/other-post/", ""],
    ["other-post", "/other-post/", ""],
    ["../lisbon/index.md#part", "/lisbon/", "#part"],
    ["../../pages/about.md", "/about/", ""],
    ["/posts/lisbon/index.md", "/lisbon/", ""],
    ["@/2020/other-post.md", "/other-post/", ""],
    ["@/posts/lisbon/index.md", "/lisbon/", ""],
    ["@/lisbon", "/lisbon/", ""],
    ["@/2019-05-06-old-one#top", "/old-one/", "#top"],
    ["@/_posts/2019-05-06-old-one.md", "/old-one/", ""],
    ["@/old-one", "/old-one/", ""],
  ])("%s is the post at %s", (reference, path, hash) => {
    expect(site.link(reference)).toEqual({ type: "entry", file: expect.any(String), path, query: "", hash });
  });

  test.each(["my-draft.md", "@/my-draft", "My-Draft.MD"])("%s is withheld", (reference) => {
    expect(site.link(reference)).toMatchObject({ type: "withheld", complaint: { kind: "unpublished-link" } });
  });

  test("Markdown is never a file", () => {
    expect(site.link("README.md")).toMatchObject({ type: "missing", complaint: { kind: "missing-post" } });
    expect(site.image("my-draft.md").type).toBe("missing");
    expect(site.link("/notes.md")).toMatchObject({ type: "page", path: "/notes.md" });
  });

  test.each(["other-psot.md", "@/other-psot"])("%s gets a suggestion", (reference) => {
    expect(site.link(reference).complaint?.fix).toBe("Did you mean content/posts/2020/other-post.md?");
  });

  test.each([
    ["/prices/?a=1#b", { type: "page", path: "/prices/", relative: false, query: "?a=1", hash: "#b" }],
    ["/about", { type: "page", path: "/about", relative: false, query: "", hash: "" }],
    ["../lisbon/", { type: "page", path: "/lisbon/", relative: true, query: "", hash: "" }],
    ["..", { type: "page", path: "/", relative: true, query: "", hash: "" }],
    ["#part", { type: "anchor", hash: "#part" }],
    ["HTTPS://example.com/a.png", { type: "remote", url: "HTTPS://example.com/a.png" }],
    ...["mailto:a@example.com", "//example.com/x", "data:,a", "", "?a=1", "a.zip"].map(
      (reference): [string, object] => [reference, { type: "untouched" }],
    ),
  ])("%j", (reference, resolution) => {
    expect(site.link(reference)).toEqual(resolution);
  });
});

describe("the allowed folders", async () => {
  const inside = ["content/posts/2020/a.png", "content/assets/a.png", "static/a.png", "shelf/a.png", "shelf/linked.md"];
  const outside = [
    "secret.png",
    "private/secret.png",
    "data/secret.png",
    "content/secret.png",
    "content/posts-old/secret.png",
    "content/posts/.env",
    "content/posts/my-draft.md",
    "content/posts/my-draft.md~",
    "content/posts/node_modules/secret.png",
  ];
  const site = await openSite([...inside, ...outside], {
    options: { fileFields: { dirs: "data" } },
    links: {
      "content/posts/2020/link.png": "private/secret.png",
      "static/link.png": "secret.png",
      "content/posts/2020/link.txt": "content/posts/my-draft.md",
      "content/posts/2020/alias.png": "content/assets/a.png",
      "content/posts/2020/dangling.png": "nowhere.png",
      "content/posts/shelf": "shelf",
      "content/assets/up": ".",
    },
  });

  test.each(["../../../private/secret.png", "link.png"])("%s is refused, with the way to allow it", (reference) => {
    const complaint = { kind: "outside-folders", fix: 'Add "private" to assetPath.' };
    expect(site.image(reference)).toMatchObject({ type: "missing", complaint });
    expect(site.link(reference)).toMatchObject({ type: "missing", complaint });
  });

  test("a symlinked folder, and a symlink to a file within, count as inside", () => {
    expect(site.image("../shelf/a.png").type).toBe("file");
    expect(site.image("alias.png").type).toBe("file");
  });

  test("no reference resolves outside them", () => {
    const folders = [
      "..",
      "..",
      ".",
      "",
      "%2e%2e",
      "@",
      "content",
      "posts",
      "posts-old",
      "assets",
      "static",
      "private",
    ];
    const names = ["a.png", "secret.png", "SECRET.png", "link.png", "link.txt", ".env", "my-draft.md", "my-draft.md~"];
    const step = fc.tuple(
      fc.constantFrom(...folders, "data", "shelf", "up", "node_modules", site.at("")),
      fc.constantFrom("/", "/", "\\", "%2F"),
    );
    const plausible = fc
      .tuple(fc.array(step, { maxLength: 5 }), fc.constantFrom(...names), fc.constantFrom("", "#a", "?a", "\0"))
      .map((parts) => parts.flat(2).join(""));
    const reference = fc.oneof(
      { arbitrary: plausible, weight: 9 },
      { arbitrary: fc.string({ unit: "binary" }), weight: 1 },
    );
    const reached = new Set<string>();
    fc.assert(
      fc.property(reference, fc.constantFrom<Usage>("image", "link"), (written, usage) => {
        const found = site.resolve(written, usage);
        if (found.type === "file") reached.add(fs.readFileSync(found.file, "utf8"));
      }),
      { seed: 5, numRuns: 10_000 },
    );
    expect([...reached].sort()).toEqual(inside.filter((name) => name.endsWith(".png")).sort());
  });
});

test("the index leaves out what a build writes, even when the site is its own asset folder", async () => {
  const files = ["public/a.png", ".cache/a.png", ".git/config", "content/posts/public/a.png", "static/.well-known/a"];
  const site = await openSite(files, { options: { assetPath: "." } });
  expect([...site.index.files.keys()].sort()).toEqual([FROM, ...files.slice(3)].map(site.at));
});
