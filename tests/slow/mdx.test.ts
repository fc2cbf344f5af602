import { beforeAll, expect, onTestFinished, test } from "vitest";
import { browseSite } from "../support/browser.js";
import { listFiles, writeFiles } from "../support/folders.js";
import { build, createSite, readBuilt, tryBuild } from "../support/gatsby.js";

const post = (body, keys = "") => `---\ntitle: A post\ndate: 2020-01-01\n${keys}\n---\n${body}\n`;
const word = (text) => ({ "content/posts/word.jsx": `export default () => <b>${text}</b>;` });
const withWord = (text, keys = "") => post(`import Word from "./word"\n\n<Word />\n\n${text}`, keys);

const root = createSite("changing-mdx", {
  "gatsby-config.mjs": `export default { jsxRuntime: "automatic", siteMetadata: { siteUrl: "https://example.com" },
    plugins: [{ resolve: "gatsby-theme-md-blog", options: { socialCards: false, search: false, markdown: { mdx: true } } }] };`,
  ...word("oldword"),
  "content/posts/kept.mdx": withWord("Kept."),
  "content/posts/withdrawn.mdx": withWord("regretted"),
  "content/posts/waiting.mdx": post('import Late from "./late"\n\n<Late>Soon.</Late>'),
});
const filesWith = (text) => listFiles(`${root}/public`).filter((name) => readBuilt(root, name).includes(text));

beforeAll(() => build(root));

test("with `hydrate` on, the code of a post is fetched only on the way to it", async () => {
  const site = await browseSite(root);
  onTestFinished(site.close);
  const { page, errors } = await site.open("/");
  const fetched = () =>
    page.evaluate(() =>
      performance
        .getEntriesByType("resource")
        .map(({ name }) => name)
        .join(),
    );
  await expect.poll(fetched, { timeout: 30_000 }).toContain("page-data/kept/");
  await page.waitForLoadState("networkidle");
  expect(await fetched()).not.toContain("md-blog-mdx");
  await page.evaluate("window.isSameDocument = true");
  await page.click('main a[href="/kept/"]');
  expect(await page.textContent(".e-content b")).toBe("oldword");
  expect([await page.evaluate("window.isSameDocument"), errors]).toEqual([true, []]);
});

test("a warm build follows a changed component, one that has come to exist, and a post that is now a draft", async () => {
  expect(filesWith("regretted")).toContainEqual(expect.stringMatching(/^component---.*\.js$/));
  writeFiles(root, {
    ...word("newword"),
    "content/posts/late.jsx": "export default ({ children }) => <mark>{children}</mark>;",
    "content/posts/withdrawn.mdx": withWord("regretted", "draft: true"),
  });
  expect(await build(root)).not.toContain("cannot import");
  expect(readBuilt(root, "/kept/")).toContain("<b>newword</b>");
  expect(readBuilt(root, "/waiting/")).toContain("<mark>Soon.</mark>");
  expect(filesWith("regretted")).toEqual([]);
});

test("a component that throws fails the build, which names the post", async () => {
  writeFiles(root, { "content/posts/word.jsx": 'export default () => { throw new Error("no word today"); };' });
  const { code, log } = await tryBuild(root);
  expect(code).not.toBe(0);
  expect(log).toContain("no word today");
  expect(log).toContain("content/posts/kept.mdx");
});
