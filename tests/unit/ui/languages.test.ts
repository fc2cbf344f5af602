import { describe, expect, test } from "vitest";
import { en } from "../../../gatsby-theme-md-blog/node/locales/en.js";
import { stringsFor, translations } from "../../../gatsby-theme-md-blog/node/locales/strings.js";
import { commentSettings } from "../../../gatsby-theme-md-blog/src/internal/comment-settings.js";
import { inLanguage } from "../../../gatsby-theme-md-blog/src/internal/language.js";
import { createTranslator } from "../../../gatsby-theme-md-blog/src/internal/translate.js";

const translator = (lang: string, locale = lang, strings = {}) =>
  createTranslator(lang, stringsFor(lang, { locale, strings }));

const marksOf = (text: string | { other: string }) =>
  (typeof text === "string" ? text : text.other).match(/\{\w+\}/g)?.sort();

test.each([...translations])("the %s table has every text, with the marks of the English one", (_, table) => {
  expect(Object.keys({ ...table, digits: "" }).sort()).toEqual(Object.keys(en).sort());
  for (const [key, english] of Object.entries(en).filter(([key]) => key !== "digits")) {
    expect(marksOf(table[key as keyof typeof table]), key).toEqual(marksOf(english));
  }
});

test.each([...translations])("the %s table has the plural forms that its language needs", (lang, table) => {
  const rules = new Intl.PluralRules(lang);
  const counts = Array.from({ length: 200 }, (_, at) => at + 1);
  for (const [key, forms] of Object.entries(table)) {
    if (typeof forms === "string") continue;
    for (const [form, text] of Object.entries(forms)) {
      if (form !== "other") expect(rules.resolvedOptions().pluralCategories, key).toContain(form);
      // A form may spell its number out only if it stands for one number.
      if (counts.filter((count) => rules.select(count) === form).length > 1) expect(text, key).toContain("{count}");
    }
    // Arabic writes "many" as "other".
    const lacking = counts.map((count) => rules.select(count)).filter((form) => !(form in forms));
    expect([...new Set(lacking)], key).toEqual(lang === "ar" ? ["many"] : []);
  }
});

describe("stringsFor", () => {
  test.each([
    ["zh-CN", "zh-Hans"],
    ["zh", "zh-Hans"],
    ["zh-TW", "zh-Hant"],
    ["zh-HK", "zh-Hant"],
    ["pt_br", "pt-BR"],
    ["pt-PT", "pt"],
    ["no", "nb"],
    ["iw", "he"],
  ])("%s finds the table of %s", (lang, table) => {
    expect(stringsFor(lang, { locale: "en", strings: {} })).toMatchObject(translations.get(table)!);
  });

  test("a language's own texts apply to it alone", () => {
    const languages = { en: { strings: { tags: "Topics" } }, fr: { strings: { archive: "Tout" } } };
    const site = { locale: "en-GB", strings: { archive: "All" }, languages };
    expect(stringsFor("en-GB", site)).toMatchObject({ archive: "All", tags: "Topics" });
    expect(stringsFor("fr-CA", site)).toMatchObject({ archive: "Tout", tags: "Étiquettes" });
  });

  test.each([
    ["de-AT", "en", "Archiv"],
    ["JA", "en", "アーカイブ"],
    ["sw", "sw", "Archive"],
    ["sw", "de", "Archiv"],
    ["en", "de", "Archive"],
    ["constructor", "en", "Archive"],
    ["not a tag", "en", "Archive"],
  ])("%s on a site in %s", (lang, locale, archive) => {
    expect(translator(lang, locale).text("archive")).toBe(archive);
  });

  test("the site's own texts apply to its language, in any region, and to no other", () => {
    const strings = { archive: "Everything", tags: undefined };
    expect(translator("en-GB", "en", strings).text("archive")).toBe("Everything");
    expect(translator("en", "en", strings).text("tags")).toBe("Tags");
    expect(translator("fr", "en", strings).text("archive")).toBe("Archives");
  });
});

test.each([
  ["en", 1, "1 post"],
  ["en", 0, "0 posts"],
  ["fr", 0, "0 article"],
  ["yo", 1, "1 post"],
  ["ko", 1, "글 1개"],
  ["ru", 21, "21 запись"],
  ["pl", 22, "22 wpisy"],
  ["fa", 12, "۱۲ نوشته"],
  ["ar-EG", 2, "مقالتان"],
  ["ar-EG", 3, "٣ مقالات"],
  ["ar-EG", 11, "١١ مقالة"],
  ["ar-MA", 3, "3 مقالات"],
])("in %s, %i posts are %s", (lang, count, text) => {
  expect(translator(lang).text("postCount", { count })).toBe(text);
});

test("a value is put in as it is", () => {
  expect(translator("en").text("searchNothing", { query: "$& {query}" })).toBe("Nothing was found for “$& {query}”.");
});

test.each([
  ["ar", "rtl"],
  ["he-IL", "rtl"],
  ["ckb", "rtl"],
  ["az-Arab", "rtl"],
  ["az", "ltr"],
  ["ja", "ltr"],
  ["not a tag", "ltr"],
])("%s runs %s", (lang, dir) => {
  expect(inLanguage(lang).dir).toBe(dir);
});

test.each([
  ["pt-BR", "pt"],
  ["zh-Hant", "zh-TW"],
  ["zh", "zh-CN"],
  ["sw", "en"],
])("giscus shows a post in %s in %s", (lang, shown) => {
  const giscus = { repo: "a/b", repoId: "R", categoryId: "C", mapping: "pathname" as const };
  expect(commentSettings({ giscus }, { title: "", url: "", disqusId: null, lang })).toMatchObject({
    giscus: { lang: shown },
  });
});
