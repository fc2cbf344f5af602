import { describe, expect, it } from "vitest";
import { all, one } from "../../support/html.js";
import { markdownSite, renderMarkdown } from "../../support/markdown.js";

const plain = await markdownSite();
const smart = await markdownSite({ options: { markdown: { smartPunctuation: true } } });
const broken = await markdownSite({ options: { markdown: { breaks: true } } });
const textOf = async (site: typeof plain, body: string, lang?: string) =>
  one((await site.render(body, { entry: { lang } })).html, "p").text;

describe("emoji", () => {
  it.each([
    ["Done :tada::+1: *:white_check_mark:*", "Done 🎉👍 ✅"],
    ["完成:tada:了", "完成🎉了"],
    ["\\:tada: `:tada:` <kbd>:tada:</kbd>", ":tada: :tada: :tada:"],
  ])("%s", async (body, text) => expect(await textOf(plain, body)).toBe(text));

  it.each(["10:100:20 std::link::open :nothing: :constructor:", "https://example.org/:tada:/a"])(
    "leaves %s",
    async (body) => expect(await textOf(plain, body)).toBe(body),
  );

  it("can be turned off", async () => {
    expect((await renderMarkdown(":tada:", { options: { markdown: { emoji: false } } })).html).toBe("<p>:tada:</p>");
  });
});

describe("smart punctuation", () => {
  it.each([
    [`"It's 'new'," she said -- twice---no...`, "“It’s ‘new’,” she said – twice—no…"],
    ['"*Yes*" and "`a--b`" and `x`\'s', "“Yes” and “a--b” and x’s"],
    [
      `the '90s, rock 'n' roll, the dogs' bowls, "'Hi'" ("1984")`,
      "the ’90s, rock ’n’ roll, the dogs’ bowls, “‘Hi’” (“1984”)",
    ],
    [`"Wait--" and "...so"`, "“Wait–” and “…so”"],
    [`5'10" --verbose a --> b ----`, `5'10" --verbose a --> b ----`],
    [`\\"a\\" \\-\\- &quot;b&quot; "c"`, `"a" -- "b" “c”`],
    [`"https://example.org/a--b...c" <code>"a"</code>`, `“https://example.org/a--b...c” "a"`],
  ])("%s", async (body, text) => expect(await textOf(smart, body)).toBe(text));

  it.each([
    ["de", `"Wie geht's, 'du'?"`, "„Wie geht’s, ‚du‘?“"],
    ["de-CH", `"Ja"`, "«Ja»"],
    ["fr-CA", `l'"été"`, "l’«\u202Fété\u202F»"],
    ["zh-CN", `他说"你好"，又说"再见"。`, "他说“你好”，又说“再见”。"],
    ["ja", `駅は"北口"が近い`, "駅は「北口」が近い"],
    ["ko", `'서울'은 "크다"고`, "‘서울’은 “크다”고"],
  ])("in %s", async (lang, body, text) => expect(await textOf(smart, body, lang)).toBe(text));

  it("is off by default", async () => expect(await textOf(plain, `"a" -- b`)).toBe(`"a" -- b`));

  it("leaves ids, maths and attributes", async () => {
    const { html, headings, collected } = await smart.render(`## A -- b :tada:\n\n$f'--g$ [a](/a--b){title="it's"}`);
    expect(headings).toEqual([{ id: "a----b-tada", text: "A – b 🎉", depth: 2 }]);
    expect(collected.ids).toEqual(["a----b-tada"]);
    expect(html).not.toContain("typed");
    expect(one(html, "annotation").text).toBe("f'--g");
    expect(one(html, "p a")).toMatchObject({ href: "/a--b", title: "it's" });
  });

  it("yields to the site's own plugin", async () => {
    const remarkSmartypants = () => undefined;
    const options = { markdown: { smartPunctuation: true, remarkPlugins: [remarkSmartypants] } };
    expect((await renderMarkdown("a -- b", { options })).html).toBe("<p>a -- b</p>");
  });
});

describe("a newline", () => {
  it.each([
    ["我们去了\n小岛。\n“好”", "我们去了小岛。“好”"],
    ["**駅は**\n[北口](/a/)\nです", "駅は北口です"],
    ["우리는\n섬에", "우리는\n섬에"],
    ["使用\nGatsby\n构建", "使用\nGatsby\n构建"],
  ])("in %j", async (body, text) => expect(await textOf(plain, body)).toBe(text));

  it("stays in code, and ends a callout's title", async () => {
    const { html } = await plain.render("> [!NOTE] 标题\n> 内容\n\n<pre>一\n二</pre>");
    expect(one(html, ".md-blog-callout-title").text).toBe("标题");
    expect(one(html, "pre").text).toBe("一\n二");
  });

  it("is one <br> with `breaks`", async () => {
    const { html } = await broken.render("a\n*b\nc*  \n一<br>\n二 `x\ny`\n{.poem}");
    expect(all(html, "p.poem br")).toHaveLength(4);
  });
});
