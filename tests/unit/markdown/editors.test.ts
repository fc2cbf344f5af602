// What Typora, Pandoc, HackMD, VitePress, Obsidian and Google Docs write.
import fs from "node:fs";
import path from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { memoryStore } from "../../../gatsby-theme-md-blog/node/fs/store.js";
import { checkBlog } from "../../../gatsby-theme-md-blog/node/pipeline/check-blog.js";
import { listFiles, tempSite } from "../../support/folders.js";
import { markdownSite, picture, renderMarkdown } from "../../support/markdown.js";
import { runOn } from "../../support/pipeline.js";

const post = (body: string, head = "") => `---\ntitle: A\ndate: 2020-01-01\n${head}\n---\n${body}`;
let files: Record<string, string | Uint8Array>;
let site: Awaited<ReturnType<typeof markdownSite>>;
beforeAll(async () => {
  const png = await picture(2400, 800);
  const own = { "a.png": png, "a@2x.png": png, "my a.png": png, "kiln.mp4": "", "a.flac": "", "a.pdf": "" };
  files = Object.fromEntries(Object.entries(own).map(([name, bytes]) => [`content/posts/post/${name}`, bytes]));
  files["content/posts/Note.md"] = post("Opening\n\n## My Part\n\nInside\n\n## Next\n\nOutside");
  site = await markdownSite({ files });
});
const html = async (body: string) => (await site.render(body)).html;
async function check(body: string, head = "") {
  const settings = tempSite({ ...files, "content/posts/post/index.md": post(body, head) }, { remoteFiles: false });
  const { problems, entries } = await checkBlog(settings, { now: new Date(), concerns: () => true });
  return { kinds: problems.map(({ kind }) => kind), entry: entries.find(({ slug }) => slug === "post") };
}

const READ = [
  ["![A kiln](kiln.mp4){width=300}", /<video src="\/files\/kiln.mp4" controls.*aria-label="A kiln" width="300">/],
  ["![][s]\n\n[s]: a.flac", /<audio src="\/files\/a.flac" controls/],
  ["![](https://example.com/a.webm?v=1)", /<video src="https:\/\/example.com\/a.webm\?v=1"/],
  ["![](https://www.youtube.com/watch?x=1&v=ab-C&t=1m5s)", /<iframe src="[^"]*\/embed\/ab-C\?start=65".*16\/9/],
  ["![Talk](https://youtu.be/abC)", /<iframe src="https:\/\/www.youtube.com\/embed\/abC" title="Talk"/],
  ["![](https://vimeo.com/123/ab12)", /<iframe src="https:\/\/player.vimeo.com\/video\/123\?h=ab12"/],
  ["![](../Note.md#My%20Part)", /^<div class="md-blog-included"><h2(?!.*Outside).*Inside/s],
  ["![](../Note.md)", /Opening.*Outside/s],
  ["![Paper](a.pdf)", /^<p><a href="\/files\/a.pdf">Paper<\/a><\/p>$/],
  ["![](https://x.com/a/status/1)", /^<p><a href="https:\/\/x.com\/a\/status\/1"/],
  ["[![Film](kiln.mp4)](a.pdf)", /^<p><a href="\/files\/a.pdf">Film<\/a><\/p>$/],
  ['![](a.png){width="3in"\nheight="1in"}', /^(?!.*\{width).*width="288" height="96"/s],
  ['> ![](a.png){width="3in"\n> height="1in"}', /^(?!.*\{width).*width="288" height="96"/s],
  ["A [Mind *the* step]{.underline}, [b]", /^<p>A <u class="underline">Mind <em>the<\/em> step<\/u>, \[b\]<\/p>$/],
  [
    "[[a]{.mark}](a.pdf) [[b]{lang=fr} c]{.smallcaps}",
    /<mark class="mark">a<\/mark><\/a>.*small-caps"><span lang="fr">b/,
  ],
  ["## []{#old .anchor}A [b]{.x}", /<h2 id="a-b">.*<span id="old" class="anchor"><\/span>A <span class="x">b/],
  ['<img src="a.png" style="zoom: 25%;">', /^(?!.*zoom:).*width:600px/],
  ['<img src="a.png" width="400" style="zoom:.5">', /width:200px/],
  ['<img src="https://example.com/a.png" style="zoom:25%">', /style="zoom:25%"/],
  ["![Mug](a.png =240x)", /^<span.*width:240px.*alt="Mug"/],
  ['![](my a.png =x80 "Cap"){.b}', /^<figure.*width:240px.*class="b .*<figcaption>Cap/],
  ['![](a@2x.png "Cap" =50%x)', /^<figure.*width:50%.*<figcaption>Cap/],
  [
    "A ![](https://example.com/a_b.png =24x12) b",
    /^<p>A <span.*src="https:\/\/example.com\/a_b.png".*width="24" height="12".* b<\/p>$/,
  ],
  ...["[TOC]", "[[toc]]", "[[_TOC_]]", "```toc\n```", "```toc\n# note\nto-heading: 3\n```"].map(
    (marker) => [`${marker}\n\nA`, /^<p>A<\/p>$/] as const,
  ),
  ["[toc]  \nA", /^<p>A<\/p>$/],
  ["![A *big* mug](a.png =24*12)", /alt="A big mug" width="24" height="12"/],
  ["![x](my a.png) is =3 ![y](a.png =20x)", /alt="x".* is =3 .*alt="y" width="20"/],
  ["[toc]\nA", /^<p>A<\/p>$/],
  ["```\na // [!code ++]\nb; # [!code --]\n```", /<ins class="line" data-diff="add">a<\/ins>\n<del [^>]*"remove">b;</],
  ["```\n<!-- [!code highlight:2] -->\na\nb\nc\n```", /<code><span[^>]*marked="">a.*marked="">b.*"line">c/s],
  ["```\na // why [!code focus]\n```", /marked="">a \/\/ why</],
  ["```\n// [!code word:tea]\na\ntea\n```", /<code><span class="line">a<.*marked="">tea/s],
  ["::: callout-tip\nA\n:::", /class="md-blog-callout callout-tip" data-kind="tip"/],
  ['<a href="https://github.com/a"><svg></svg> Code</a>', /^<p><a [^>]*><svg><\/svg> Code/],
] as const;

it.for(READ)("reads %j", async ([body, expected]) => expect(await html(body)).toMatch(expected));

it("check has nothing to say of any of them", async () => {
  expect((await check(READ.map(([body]) => body).join("\n\n"))).kinds).toEqual([]);
});

it.for([
  ["![](gone.mp4)", "missing-file"],
  ["![](gone.png =20x)", "missing-image"],
  ["![](gone.md)", "missing-post"],
  ["![](../Note.md#Gone)", "dead-anchor"],
  ["![](index.md)", "embed-circle"],
])("check reports %j", async ([body, kind]) => expect((await check(body)).kinds).toEqual([kind]));

it.for([
  [String.raw`\[a\]{.b} [a]\{.b} [a]{b, c}`, "[a]{.b} [a]{.b} [a]{b, c}"],
  [String.raw`\sqrt[3]{x=1} \def{\a}[1]{#1}`, String.raw`\sqrt[3]{x=1} \def{\a}[1]{#1}`],
  [String.raw`\![a](a.png =2x)`, "![a](a.png =2x)"],
  [String.raw`\[TOC]`, "[TOC]"],
  ["- [TOC]", "<li>[TOC]"],
  ["![x](a b) is =3 ![y](a.png =2x)", "![x](a b) is =3 <span"],
  ["The [TOC] marker", "The [TOC] marker"],
  ["[TOC]\n\n[toc]: a.pdf", ">TOC</a>"],
  ["```toc\n## Interface: 1\n```", "Interface"],
  ['```\nf("// [!code ++]")\n```', "[!code ++]"],
  ["![](https://example.com/200/300/)", "<img"],
  ["![](https://img.youtube.com/vi/a/0.jpg)", "<img"],
  ["![](data:image/png;base64,AAAA)", 'src="data:image/png;base64,AAAA"'],
  ["> [!custom]\n\n- [?] a", "[!custom]</p>\n</blockquote>\n<ul>\n<li>[?] a"],
])("leaves %j alone", async ([body, kept]) => expect(await html(body)).toContain(kept));

it("publishes a picture in a data: URL as a file", async () => {
  const url = `data:image/png;base64,${(await picture(300, 100)).toString("base64")}`;
  expect(await html(`![][image1]\n\n[image1]: <${url}>`)).toMatch(/src="\/images\/300\/image.png".*height="100"/);
});

it("writes that file again for a warm build that has lost it", async () => {
  const png = await picture(30, 10);
  const body = post(`![](data:image/png;base64,${png.toString("base64")})`);
  const [settings, cache] = [tempSite({ "content/posts/a.md": body }, { socialCards: false }), memoryStore()];
  for (const folder of ["public", ".cache/md-blog-data-urls"]) {
    await runOn(settings, cache);
    fs.rmSync(path.join(settings.root, folder), { recursive: true });
  }
  await runOn(settings, cache);
  const published = listFiles(path.join(settings.root, "public")).filter((file) => file.endsWith("image.png"));
  expect(published.map((file) => fs.readFileSync(path.join(settings.root, "public", file)))).toEqual([png]);
});

it("in a vault, any marker is a callout and any sign ticks a task", async () => {
  const body = "> [!my-recipe]\n> A\n\n- [?] a\n- [-] *b*\n- \\[?] c";
  const { html, collected } = await renderMarkdown(body, { options: { dialect: "obsidian" } });
  expect(html).toMatch(/data-kind="note".*My-recipe.*checked[^>]*> a.*checked[^>]*> <em>b.*<li>\[\?\] c/s);
  expect(collected.problems).toEqual([]);
});

it.for([
  ["fills", "[TOC]", (tree) => void (tree.children[0].children[0].value = "Mine"), "Mine"],
  ["plays", "![](kiln.mp4)", (tree) => void (tree.children[0].children = [{ type: "text", value: "Mine" }]), "Mine"],
  ["bracketedSpans", "[a]{.b}", () => undefined, "[a]{.b}"],
  ["rehypeShiki", "```\na // [!code ++]\n```", () => undefined, "[!code ++]"],
] as const)("a plugin called %s wins", async ([name, body, transform, kept]) => {
  const plugin = Object.defineProperty(() => transform, "name", { value: name });
  const { html } = await renderMarkdown(body, { options: { markdown: { remarkPlugins: [plugin] } } });
  expect(html).toContain(kept);
});

describe("the cover keys of other themes", () => {
  it.for([
    ["feature_image: a.png", "a.png"],
    ["featureImage: https://example.com/photo-1?w=2", "https://example.com/photo-1?w=2"],
    ["top_img: transparent\nfeature-img: false", undefined],
    ["top_img: https://example.com/a.mp4", undefined],
    ["top_img: a.png\nthumbnail: a@2x.png", "a@2x.png"],
    ["feature-img: gone.png", "gone.png"],
  ])("%j gives %s, and no warning", async ([head, cover]) => {
    const { kinds, entry } = await check("A", head);
    expect([entry?.cover?.reference, kinds]).toEqual([cover, []]);
  });
});
