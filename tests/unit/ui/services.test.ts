import { expect, test } from "vitest";
import { hreflangs } from "../../../gatsby-theme-md-blog/node/locales/language-tags.js";
import { resolveSettings } from "../../../gatsby-theme-md-blog/node/options/settings.js";
import { commentSettings } from "../../../gatsby-theme-md-blog/src/internal/comment-settings.js";
import { openGraphLocale } from "../../../gatsby-theme-md-blog/src/internal/language.js";

test.each(Object.entries({ en: "en_US", "en-gb": "en_GB", "zh-Hant": "zh_TW", ja: "ja_JP", "es-419": "es_LA" }))(
  "og:locale of %s is %s",
  (lang, locale) => expect(openGraphLocale(lang)).toBe(locale),
);

function given(settings: object, lang = "fr") {
  const giscus = { repo: "a/b", repoId: "R", categoryId: "C", ...settings };
  const { comments } = resolveSettings({ comments: { giscus } }, { root: "." });
  return commentSettings(comments, { title: "", url: "", disqusId: null, lang }).giscus;
}

test("what giscus.app gives is passed on, in the form that its script reads", () => {
  const same = { mapping: "specific", term: "Hi", inputPosition: "top", theme: "dark", lang: "de", loading: "lazy" };
  expect(given({ ...same, strict: true, reactionsEnabled: false, emitMetadata: "1" })).toMatchObject({
    ...same,
    strict: "1",
    reactionsEnabled: "0",
    emitMetadata: "1",
  });
  expect(() => given({ mapping: "number" })).toThrow("term");
});

test.each([
  ["en en-GB zh-Hant zh-Hans-SG", "en en-GB zh-Hant zh-Hans-SG"],
  ["es-419 fil fil-PH en-001 de-CH-1996 ar-u-nu-latn", "es tl tl-PH en de-CH ar"],
  ["es-419 es", "es-MX es"],
  ["es es-419 es-MX haw en-001 en-150", "es es-419 es-MX haw en en-150"],
])("the hreflang of %s is %s", (tags, codes) => expect(hreflangs(tags.split(" ")).join(" ")).toBe(codes));

test.each(
  Object.entries({
    el: "gr",
    "el-CY": "gr",
    km: "kh",
    hr: "hbs",
    "pt-BR": "pt",
    "es-419": "es",
    fil: "en",
    zh: "zh-CN",
    "zh-Hant": "zh-TW",
    "zh-HK": "zh-HK",
    "zh-Hans-HK": "zh-CN",
    yue: "zh-HK",
  }),
)("giscus knows %s as %s", (lang, code) => expect(given({}, lang).lang).toBe(code));
