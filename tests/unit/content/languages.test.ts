import { describe, expect, test } from "vitest";
import type { Entry } from "../../../gatsby-theme-md-blog/node/content/entry.js";
import { translationsOf } from "../../../gatsby-theme-md-blog/node/content/translations.js";
import { resolveSettings } from "../../../gatsby-theme-md-blog/node/options/settings.js";
import { post, read, readOne } from "./support.js";

const languages = ["en", "fr", "pt-BR", "zh-Hant", "es"];
const dated = (more = "") => post(`date: 2020-01-02\n${more}`);

describe("a post's language and URL", () => {
  test.each([
    ["tea.md", "", undefined, "/tea/"],
    ["tea.en.md", "", "en", "/tea/"],
    ["tea.fr.md", "", "fr", "/fr/tea/"],
    ["tea.FR.md", "slug: the", "fr", "/fr/the/"],
    ["tea/index.pt-BR.md", "", "pt-BR", "/pt-BR/tea/"],
    ["tea.pt_br.md", "", "pt-BR", "/pt-BR/tea/"],
    ["tea.zh-TW.md", "", "zh-Hant", "/zh-Hant/tea/"],
    ["fr/tea.md", "", "fr", "/fr/tea/"],
    ["_posts/fr/tea.md", "", "fr", "/fr/tea/"],
    ["tea.md", "lang: fr-CA", "fr-CA", "/fr/tea/"],
    ["fr/tea.md", "lang: en", "en", "/tea/"],
    ["tea.md", "lang: ja", "ja", "/tea/"],
    ["tea.md", "lang: zh-CN", "zh-CN", "/tea/"],
    ["node.js.md", "", undefined, "/node.js/"],
    ["node.js.fr.md", "", "fr", "/fr/node.js/"],
    ["just-do.it.md", "", undefined, "/just-do.it/"],
    ["spa/day.md", "", undefined, "/day/"],
    ["travel/fr/paris.md", "", undefined, "/paris/"],
  ])("%s with %j", async (name, more, lang, path) => {
    const { entry, report } = await read({ [name]: dated(more) }, { languages });
    expect([entry.lang, entry.path, report]).toEqual([lang, path, []]);
  });

  test("with no languages, a name says nothing", async () => {
    const { paths } = await read({ "tea.fr.md": dated(), "fr/cake.md": dated() });
    expect(paths).toEqual({ "tea.fr.md": "/tea.fr/", "fr/cake.md": "/cake/" });
  });

  test("the prefix follows basePath, and a language's folder is no part of :path", async () => {
    const options = { languages, basePath: "/blog", permalink: "/:year/:path/" };
    const { paths } = await read({ "fr/drinks/tea.md": dated(), "../pages/fr/about.md": "Hello." }, options);
    expect(Object.values(paths)).toEqual(["/blog/fr/2020/drinks/tea/", "/blog/fr/about/"]);
  });

  test("a language may have folders of its own, even inside the site's", async () => {
    const own = { en: {}, fr: { contentPath: "posts/french", pagesPath: "pages-fr" } };
    const files = { "tea.md": dated(), "french/tea.md": dated(), "../pages-fr/about.md": "Bonjour." };
    const { entries, translations } = await read(files, { languages: own, locale: "en-GB" });
    expect(entries.map(({ path }) => path).sort()).toEqual(["/fr/about/", "/fr/tea/", "/tea/"]);
    expect(translations.size).toBe(2);
  });

  test("each language has its own terms", async () => {
    const { terms } = await read({ "a.md": dated("tags: Tea"), "b.fr.md": dated("tags: tea") }, { languages });
    expect(terms.map(({ name, path }) => `${name} ${path}`)).toEqual(["Tea /tags/tea/", "tea /fr/tags/tea/"]);
  });

  test("a post cannot take a language's home", async () => {
    expect((await read({ "fr.md": dated() }, { languages })).report).toEqual(["warning url-collision fr.md"]);
  });
});

describe("translations", () => {
  async function match(files: Record<string, string>) {
    const { entries, translations, report } = await read(files, { languages });
    const others = (entry: Entry) => translationsOf(entry, translations).map(({ path }) => path);
    return { report, of: Object.fromEntries(entries.map((entry) => [entry.path, others(entry)])) };
  }

  test("are matched by name, whatever their slug or date", async () => {
    const { of } = await match({ "2020-01-01-tea.md": "A.", "2020-03-01-tea.fr.md": post("slug: the") });
    expect(of).toEqual({ "/tea/": ["/fr/the/"], "/fr/the/": ["/tea/"] });
  });

  test("by date too, where a name repeats", async () => {
    const files = { "2020-01-01-news.md": post("slug: a"), "2021-01-01-news.md": post("slug: b") };
    const { of, report } = await match({ ...files, "2021-01-01-news.fr.md": "A." });
    expect([of, report]).toEqual([{ "/a/": [], "/b/": ["/fr/news/"], "/fr/news/": ["/b/"] }, []]);
  });

  test("by translationKey, which a namesake shares", async () => {
    const key = "translationKey: drink";
    const { of } = await match({ "tea.md": dated(key), "tea.es.md": dated(), "fr/the.md": dated(key) });
    expect(of["/es/tea/"]).toEqual(["/tea/", "/fr/the/"]);
  });

  test.each(["draft: true", "unlisted: true", "publishDate: 2999-01-01"])("leave out one with %s", async (status) => {
    expect((await match({ "tea.md": dated(), "tea.fr.md": dated(status) })).of["/tea/"]).toEqual([]);
  });

  test("lend their title to a tag that links to the original", async () => {
    const files = {
      "a.fr.md": dated() + "{% post_link tea %}",
      "tea.md": dated(),
      "tea.fr.md": dated("title: Le thé"),
    };
    const { entries } = await read(files, { languages });
    expect(entries.find(({ path }) => path === "/fr/a/")!.body).toContain("[Le thé]");
  });

  test("two in one language are reported", async () => {
    const { report } = await match({
      "tea.md": dated(),
      "tea.fr.md": dated(),
      "z.fr.md": dated("translationKey: tea"),
    });
    expect(report).toEqual(["warning duplicate-translation z.fr.md:1"]);
  });

  test("one in a language that the blog lacks gets a hint", async () => {
    const { report } = await match({ "tea.md": dated(), "tea.de.md": dated() });
    expect(report).toEqual(["hint unlisted-language tea.de.md:1"]);
  });
});

test.each([
  ["pinned: true", 1],
  ["pin: true", 1],
  ["sticky: 100", 100],
  ["sticky: 0", undefined],
  ["pinned: false", undefined],
])("%s ranks a post %s", async (line, rank) => {
  const { entry, report } = await readOne(post(line));
  expect([entry.pinned, report]).toEqual([rank, []]);
});

test.each([
  ["canonical: https://example.org/a", "https://example.org/a", 0],
  ["canonicalURL: https://example.org/a b", undefined, 1],
  ["canonical_url: /other/", "https://example.com/other/", 0],
  ["canonical: javascript:alert(1)", undefined, 1],
])("%s", async (line, url, problems) => {
  const { entry, report } = await readOne(post(line), { config: { siteMetadata: { siteUrl: "https://example.com" } } });
  expect([entry.canonical, report.length]).toEqual([url, problems]);
});

test.each([
  [{ languages: "fr" }, 'languages: expected a list such as ["en", "fr"]'],
  [{ languages: ["en", "french"] }, 'languages.1: "french" is not a language tag. Use one such as fr'],
  [{ languages: ["pt-BR", "pt-br"] }, 'languages.1: "pt-BR" names this language already'],
  [{ languages: { fr: { titel: "A" } } }, 'languages.fr: unknown option "titel". Did you mean "title"?'],
  [{ share: ["myspace"] }, "share.0: expected one of mastodon, bluesky"],
  [{ share: ["mastadon"] }, 'share.0: unknown service "mastadon". Did you mean "mastodon"?'],
  [{ share: ["email", "Twitter"] }, 'share.1: unknown service "Twitter". Did you mean "x"?'],
  [{ editUrl: "github.com/a/b" }, "editUrl: expected a URL such as"],
])("%j is explained", (options, message) => {
  expect(() => resolveSettings(options, { root: "/site" })).toThrow(message);
});
