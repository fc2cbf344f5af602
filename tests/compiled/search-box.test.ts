import fs from "node:fs";
import { afterAll, beforeAll, expect, test } from "vitest";
import { writeSearchIndex } from "../../gatsby-theme-md-blog/dist/outputs/search-index.js";
import { browseSite } from "../support/browser.js";
import { blogOf, tempBlog } from "../unit/outputs/blog.js";

const scriptOf = (name) =>
  fs.readFileSync(new URL(`../../gatsby-theme-md-blog/dist/browser/${name}.js`, import.meta.url), "utf8");
const settings = {
  index: "/search-index/",
  inAddress: true,
  results: "{count}",
  digits: "",
  nothing: "0",
  failed: "!",
};
const boxOf = (settings) => `<md-blog-search data-settings='${JSON.stringify(settings)}'>
  <input><p role="status"></p><ol></ol><button data-more>More</button></md-blog-search>`;
const SCRIPTS = ["search-button", "search", "tabs"];
const pageOf = (main) => `<!doctype html><html lang="en"><meta charset="utf-8"><link rel="icon" href="data:,">
  <style>li { height: 200px }</style>
  <md-blog-search-button><dialog>${boxOf({ ...settings, inAddress: false })}</dialog></md-blog-search-button>
  <main>${main}</main>${SCRIPTS.map((name) => `<script type="module" src="/${name}.js"></script>`).join("")}`;
const HIDING = `<h2 id="setup">Setup</h2><p style="height: 3000px">Read on.</p>
  <details><summary>Other</summary><p>Shut</p></details>
  <details><summary>Outer</summary><details><summary>Inner</summary><p>A <em>pangolin</em> sleeps.</p></details></details>
  <md-blog-tabs><div class="md-blog-tab"><strong>One</strong><p>First</p></div>
  <div class="md-blog-tab"><strong>Two</strong><p>An okapi hides.</p></div></md-blog-tabs>`;
const BODIES = {
  elision: "L’économie de l’<em>éditeur</em>, jusqu'Avignon, dell’arte. Il a un vélo à la maison.",
  kitten: "我有一只小猫。他是大学生。",
  school: "学习很重要。",
  ruby: "<ruby>京<rp>(</rp><rt>きょう</rt><rp>)</rp>都<rt>と</rt></ruby>の<a href='/' class='x'>寺院</a>へ行く。",
  arabic: "التصميم والبرمجة، وكتابة للمبتدئين بالحب مُدَرِّس",
  hebrew: "קראתי ובספרים",
  letters: "Un cœur à Łódź, Ørsted, Đà Nẵng, ılık, ﬁnch, ＷＩＤＥ, hy\u00adphen, salt—pepper, oeuvre.",
  cpp: "Templates in C++17 and C++, briefly.",
  csharp: "Records in (C#) on .NET.",
  fsharp: "Pipes in F#.",
  c: "C code can call C; cats catch crabs in a net. C, C, C.",
  phrase: `${"Much else is said here. ".repeat(30)}Then garbage collection runs.`,
  scattered: "Garbage in. A collection of stamps. Garbage out. The collection, garbage and all.",
};
const { context, post, root } = tempBlog({
  options: { sections: { notes: { title: "Jottings & <co>" } } },
  files: {
    ...Object.fromEntries(SCRIPTS.map((name) => [`public/${name}.js`, scriptOf(name)])),
    "public/index.html": pageOf(boxOf(settings)),
    "public/hiding/index.html": pageOf(HIDING),
    "public/many-20/index.html": pageOf("Lemur"),
  },
});
let site;
let shared;

beforeAll(async () => {
  await writeSearchIndex(
    context,
    blogOf(context, [
      post("one", {
        title: "Herons",
        tags: ["Wetlands", "Birds"],
        html: "<p>A crane was running, as we go by the café. I don’t use Node.js or <code>readFileSync</code>.</p>",
      }),
      post("two", { title: "余白の話", html: "<p>東京で図書館を探します。 Plants die. 도서관에서 Straße</p>" }),
      ...Object.entries(BODIES).map(([slug, text]) => post(slug, { title: "Post", html: `<p>${text}</p>` })),
      ...Array.from({ length: 30 }, (_, at) => post(`many-${at}`, { html: `<p>Lemur${" and".repeat(at * 9)}</p>` })),
      post("de", { lang: "de-AT", html: "<p>Unsere Haustür beim Zahnarzt, am Apfelbaum im Hof.</p>" }),
      post("baum", { lang: "de", html: "<p>Ein Baum steht dort seit vielen langen Jahren.</p>" }),
      post("nl", { lang: "nl", html: "<p>De fietsenstalling bij het ziekenhuis.</p>" }),
      post("hiding", { html: HIDING }),
      post("note", {
        section: "notes",
        isUntitled: true,
        title: "Saw a quokka today…",
        html: "<p>Saw a quokka today, beside the ferry.</p>",
      }),
    ]),
  );
  site = await browseSite(root);
  shared = (await site.open("/")).page;
});
afterAll(() => site.close());

/** Types a query into the page that the tests share. */
async function countOf(query) {
  await shared.evaluate((value) => {
    document.querySelector("main [role=status]")!.replaceChildren();
    Object.assign(document.querySelector("main input")!, { value }).dispatchEvent(new Event("input"));
  }, query);
  return shared.textContent("main [role=status]:not(:empty)");
}

test.each(["axolotl", "wetsuit", "gopher", "crane iguana", "Ångström"])(
  "%s finds nothing, though a post has a word that starts it",
  async (query) => expect(await countOf(query)).toBe("0"),
);

test.each([
  ["the start of a word", ["cran", "hero", "crane runni"]],
  ["another form", ["crane runs", "cranes", "going", "using", "dying"]],
  ["a word with other accents or case", ["CAFE", "crâne", "straße", "strasse"]],
  ["a word with signs in it", ["don't", "don’t", "node.js", "readFileSync", "café!"]],
  ["a title or a tag", ["heron", "wetl", "wetlands crane", "birding"]],
  ["a phrase", ['"crane was running"', "running crane"]],
  ["other scripts", ["図書館", "余白", "도서관"]],
])("%s finds its post", async (_, queries) => {
  for (const query of queries) expect([query, await countOf(query)]).toEqual([query, "1"]);
});

async function search(query) {
  const { page } = await site.open(`/?q=${encodeURIComponent(query)}`);
  await page.waitForSelector("main [role=status]:not(:empty)");
  return page;
}

test.each([
  [["économie", "editeur", "d'économie", "avignon", "arte", '"à la maison"', "« a un vélo »"], ["elision"]],
  [["猫", "小猫", "学生", "大学生"], ["kitten"]],
  [["京都", "京都の寺院", "寺院", "きょうと"], ["ruby"]],
  [["البرمجة", "برمجة", "والبرمجة", "الكتابة", "المبتدئين", "الحب", "مدرس"], ["arabic"]],
  [["ספרים", "בספרים"], ["hebrew"]],
  [["coeur", "CŒUR", "lodz", "orsted", "da nang", "ilik", "finch", "wide", "hyphen", "pepper", "œuvre"], ["letters"]],
  [["tür", "haus", "Haustür", '"unsere haustür beim"', "arzt", "apfelbaum"], ["de"]],
  [["baum"], ["baum", "de"]],
  [["stalling", "huis", "fietsenstalling"], ["nl"]],
  [["C++", "c++17", "c++ templates"], ["cpp"]],
  [["C#", ".net"], ["csharp"]],
  [["f#"], ["fsharp"]],
  [
    ["garbage collection", "garbage collec", '"garbage collection'],
    ["phrase", "scattered"],
  ],
  [['"garbage collection"', "“garbage collection”", "„garbage collection“", 'then "garbage collection"'], ["phrase"]],
  [["J#", "g++", "学校", "jottings", '"garbage stamps"', '"garb"', "++", '""'], []],
])("%j find %j, in that order", async (queries, slugs) => {
  for (const query of queries) {
    const count = await countOf(query);
    const found = await shared.$$eval("li > a:first-child", (links) => links.map((link) => link.pathname));
    expect.soft([query, count, found]).toEqual([query, String(slugs.length), slugs.map((slug) => `/${slug}/`)]);
  }
});

test.each([
  ["economie", "L’économie", "L’économie de l’éditeur, jusqu'Avignon, dell’arte. Il a un vélo à la maison."],
  ["学生", "大学生。", BODIES.kitten],
  ["京都", "京都", "京都の寺院へ行く。"],
  ["pepper", "pepper,", BODIES.letters],
  ["huis", "ziekenhuis.", "De fietsenstalling bij het ziekenhuis."],
  ["c#", "(C#)", BODIES.csharp],
])("the hit for %s is spelled as its post is", async (query, mark, excerpt) => {
  await countOf(query);
  expect([await shared.textContent("li mark"), await shared.textContent("li span")]).toEqual([mark, excerpt]);
});

test.each(["quokka", "ferry"])(
  "an untitled note, found by %s, names its section and says nothing twice",
  async (query) => {
    await countOf(query);
    expect(await shared.locator("li > *").allTextContents()).toEqual([
      "Saw a quokka today…",
      "Jottings & <co>",
      "beside the ferry.",
    ]);
    expect(await shared.textContent("li mark")).toContain(query);
  },
);

test.each([
  ["pangolin", 2],
  ["okapi", 0],
])("a hit for %s opens what hides it, and nothing else", async (query, folds) => {
  const page = await search(query);
  await page.click("li a:last-child");
  await page.waitForURL("**/hiding/#setup");
  const isSeen = (element) => element.checkVisibility() && element.getBoundingClientRect().top < innerHeight;
  await expect.poll(() => page.locator("main").getByText(query).evaluate(isSeen), { timeout: 10_000 }).toBe(true);
  expect(await page.locator("details[open]").count()).toBe(folds);
});

test("Back returns to the hits as they were left", async () => {
  const page = await search("lemur");
  for (const count of [16, 24]) {
    await page.click("main [data-more]");
    await page.waitForSelector(`li:nth-child(${count})`);
  }
  const link = page.locator("a[href='/many-20/']").first();
  await link.scrollIntoViewIfNeeded();
  const top = await page.evaluate("scrollY");
  await link.click();
  await page.waitForURL("**/many-20/");
  await page.goBack();
  await page.waitForSelector("a[href='/many-20/']:focus");
  expect([await page.locator("li").count(), await page.evaluate("scrollY")]).toEqual([24, top]);
});

test("a post loads nothing of search until it is used, and after Back its dialog has the last query", async () => {
  const { page } = await site.open("/hiding/");
  expect(await page.evaluate("performance.getEntries().some(({ name }) => name.includes('search-index'))")).toBe(false);
  await page.keyboard.press("Control+k");
  await page.keyboard.type("lemur 20");
  await page.click("a[href='/many-20/']");
  await page.waitForURL("**/many-20/");
  await page.goBack();
  await page.keyboard.press("Control+k");
  await page.waitForSelector("dialog a[href='/many-20/']");
});

test.each([
  ["Caps Lock", "K", "KeyK", true],
  ["a Russian layout", "л", "KeyK", true],
  ["Dvorak's K", "k", "KeyV", true],
  ["Dvorak's T", "t", "KeyK", false],
])("Ctrl and %s", async (_, key, code, opens) => {
  const { page } = await site.open("/hiding/");
  await page.dispatchEvent("body", "keydown", { key, code, ctrlKey: true });
  expect(await page.isVisible("dialog")).toBe(opens);
});
