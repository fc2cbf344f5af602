import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { loadSharp } from "../../../gatsby-theme-md-blog/node/assets/images/sharp.js";
import { LOOKS } from "../../../gatsby-theme-md-blog/node/looks/index.js";
import { digestOf } from "../../../gatsby-theme-md-blog/node/fs/digest.js";
import { writeIcons } from "../../../gatsby-theme-md-blog/node/outputs/icons/write-icons.js";
import { paletteOf } from "../../../gatsby-theme-md-blog/node/outputs/palette.js";
import { loadSiteFonts } from "../../../gatsby-theme-md-blog/node/outputs/site-fonts.js";
import { isRightToLeft, stretchesOf } from "../../../gatsby-theme-md-blog/node/outputs/social-cards/direction.js";
import { createSocialCards } from "../../../gatsby-theme-md-blog/node/outputs/social-cards/index.js";
import { createLetterings } from "../../../gatsby-theme-md-blog/node/outputs/social-cards/lettering.js";
import { createPainter } from "../../../gatsby-theme-md-blog/node/outputs/social-cards/painter.js";
import { wrapLines } from "../../../gatsby-theme-md-blog/node/outputs/social-cards/wrap-lines.js";
import { checkBlog } from "../../../gatsby-theme-md-blog/node/pipeline/check-blog.js";
import { boxFont } from "../../support/box-font.js";
import { runOn } from "../../support/pipeline.js";
import { tempBlog } from "./blog.js";

const face = (file: string, range: string) => `@font-face { src: url(./files/${file}); unicode-range: ${range}; }`;
const FILES = {
  "jp.ttf": boxFont({ 日: 700, 本: 500 }),
  "sc.ttf": boxFont({ 日: 600, 语: 400, "▣": 300 }),
  "he.ttf": boxFont({ א: 100, ב: 200, ג: 300 }),
  "ar.ttf": boxFont({ ب: 100, ا: 200, "\u200c": 0 }, 900),
  "node_modules/@fonts/jp/400.css": face("thin.ttf", "U+65e5"),
  "node_modules/@fonts/jp/700.css": face("unread.ttf", "U+30-39") + face("bold.ttf", "U+41,U+65e0-65ef"),
  "node_modules/@fonts/jp/files/thin.ttf": boxFont({ 日: 100 }),
  "node_modules/@fonts/jp/files/bold.ttf": boxFont({ 日: 900 }),
};

function siteWith(fonts: string[], files = {}, site = {}) {
  const blog = tempBlog({ files: { ...FILES, ...files }, options: { socialCards: { fonts } }, site });
  const { settings, report } = blog.context;
  const inSite = (name: string) => path.join(settings.root, name);
  const nameOf = (title: string) => createSocialCards(blog.nextRun()).forEntry(blog.post("a", { title }).entry, null)!;
  const filesFor = (text: string, weight: 400 | 600 = 600) =>
    loadSiteFonts(settings, report)
      .filesFor(text, weight)
      ?.map(({ file }) => path.basename(file));
  return { ...blog, settings, inSite, nameOf, filesFor };
}

test("a package gives the subset that has a character, in the nearest weight", () => {
  const { filesFor, problems } = siteWith(["@fonts/jp"]);
  expect([filesFor("日"), filesFor("日", 400), filesFor("本")]).toEqual([["bold.ttf"], ["thin.ttf"], undefined]);
  expect(problems).toEqual([]);
  expect(siteWith(["@fonts/jp/files/thin.ttf"]).filesFor("日")).toEqual(["thin.ttf"]);
});

test("a text is set in one family if any has all of it", () => {
  const { filesFor } = siteWith(["jp.ttf", "./sc.ttf"]);
  expect(["日本", "日语", "本语"].map((text) => filesFor(text))).toEqual([
    ["jp.ttf"],
    ["sc.ttf"],
    ["jp.ttf", "sc.ttf"],
  ]);
});

test("a card is named by the fonts that drew it, and by no others", () => {
  const { nameOf, inSite, settings } = siteWith(["jp.ttf", "sc.ttf"]);
  const card = { heading: "Margins", title: "Tea time", footer: "Owner" };
  expect(nameOf("Tea ▣ time").src).toBe(`/social-cards/${digestOf(1, paletteOf(settings), card)}.png`);
  const before = nameOf("日本");
  expect(before.alt).toBe("日本");
  expect(siteWith(["he.ttf", "jp.ttf"]).nameOf("日本")).toEqual(before);
  fs.writeFileSync(inSite("jp.ttf"), boxFont({ 日: 700, 本: 400, 語: 100 }));
  expect(nameOf("日本").src).not.toBe(before.src);
});

test.each([
  ["gone.ttf", "there is no file or installed package gone.ttf"],
  ["@fonts/jp/files", "is neither a font file nor a Fontsource package"],
  ["text.ttf", "text.ttf is damaged, or not a font"],
  ["cut.ttf", "cut.ttf is damaged, or not a font: it is cut short"],
])("the font %s is an error", (name, message) => {
  const { nameOf, problems } = siteWith([name], { "text.ttf": "<html>", "cut.ttf": FILES["jp.ttf"].subarray(0, -9) });
  expect(nameOf("日本").alt).toBe("Margins");
  expect(problems).toMatchObject([{ severity: "error", message: expect.stringContaining(message) }]);
});

test("a build and check give one hint for all the titles that need a font", async () => {
  const titles = ["日本です", "مرحبا", "日本", "🎉", "Tea"];
  const posts = titles.map((title, at) => [`content/posts/${at}.md`, `---\ntitle: ${title}\ndate: 2020-01-02\n---\n`]);
  const { settings } = siteWith(["jp.ttf"], Object.fromEntries(posts));
  const { problems } = await checkBlog(settings, { now: new Date(), concerns: () => true });
  expect(problems).toMatchObject([
    { severity: "hint", message: expect.stringContaining("1 more"), fix: expect.stringContaining("socialCards.fonts") },
  ]);
  expect(problems[0].fix).toMatch(/noto-sans-jp.*noto-sans-arabic|noto-sans-arabic.*noto-sans-jp/);
  expect((await runOn(settings)).run.problems).toEqual(problems);
  expect((await runOn({ ...settings, socialCards: { fonts: [] } })).run.problems).toEqual([]);
});

test.each([
  ["אבג", "he.ttf", [30, 20, 10]],
  ["אב ג", "he.ttf", [30, 20, 10]],
  ["با", "ar.ttf", [20, 90]],
  ["ب ا", "ar.ttf", [20, 10]],
])("%s is shaped, and set from right to left", async (text, font, heights) => {
  const letters = await createLetterings(600)(text, [siteWith([]).inSite(font)]).lettersOf(text, 100);
  expect(letters.sort((a, b) => a.left - b.left).map(({ stencil }) => stencil.height)).toEqual(heights);
});

test("Persian keeps the mark that parts two letters", () => {
  const { nameOf } = siteWith(["ar.ttf"]);
  expect(nameOf("ب\u200cا").src).not.toBe(nameOf("با").src);
});

test.each([
  ["אב Gatsby 5 גד", [" גד", "Gatsby 5", "אב "]],
  ["Gatsby אב גד", [" אב גד", "Gatsby"]],
  ["אב (12)", ["(", "12", "אב )"]],
  ["Say אב now", ["Say ", "אב", " now"]],
])("%s is ordered as in a browser", (text, expected) => {
  expect(stretchesOf(text, isRightToLeft(text)).map((stretch) => stretch.text)).toEqual(expected);
});

test("a card from right to left is laid out as in a mirror", async () => {
  const paint = await createPainter({ background: "#fff", color: "#000", accent: "#000" }, LOOKS.paper.card);
  const fonts = { heading: [], title: [siteWith([]).inSite("he.ttf")], footer: [] };
  const png = await paint({ heading: "Blog", title: "אבג", footer: "2020" }, fonts);
  const sharp = await loadSharp();
  const pixels = (left: number) => sharp(png).extract({ left, top: 0, width: 600, height: 600 }).raw().toBuffer();
  expect([(await pixels(0)).includes(0), (await pixels(600)).includes(0)]).toEqual([false, true]);
});

test.each([
  ["東京の天気、大阪の天気。", 5, ["東京の", "天気、", "大阪の", "天気。"]],
  ["我们喜欢《北京》生活", 5, ["我们喜欢", "《北京》", "生活"]],
  ["使用Gatsby生活", 7, ["使用", "Gatsby", "生活"]],
  ["한국어로 글을 씁니다", 6, ["한국어로", "글을 씁니다"]],
])("%s breaks between words, with its punctuation", (text, most, lines) => {
  expect(wrapLines(text, (line) => line.length <= most)).toEqual(lines);
});

test("the icon's letter comes from the site's font, and follows it", async () => {
  const { nextRun, inSite } = siteWith(["jp.ttf"], {}, { title: "日本" });
  const icon = async () => {
    await writeIcons(nextRun());
    return fs.readFileSync(inSite("public/favicon.svg"), "utf8");
  };
  const before = await icon();
  fs.writeFileSync(inSite("jp.ttf"), boxFont({ 日: 100 }));
  expect(await icon()).not.toBe(before);
});
