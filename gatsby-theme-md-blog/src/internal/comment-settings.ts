import type { Post, Site } from "gatsby-theme-md-blog";

// giscus answers any other language with a 404 page.
const GISCUS_LANGUAGES = "ar be bg ca cs da de en eo es eu fa fr he hu id it ja ko nl pl pt ro ru th tr uk uz vi".split(
  " ",
);

/** The languages for which giscus has a code of its own. */
const GISCUS_CODES: Record<string, string> = {
  el: "gr",
  km: "kh",
  gsw: "de",
  bs: "hbs",
  hr: "hbs",
  sr: "hbs",
  sh: "hbs",
};

function giscusLanguage(lang: string): string {
  const [language = ""] = lang.toLowerCase().split("-");
  if (language === "zh" || language === "yue") {
    const { script, region } = new Intl.Locale(lang).maximize();
    if (script !== "Hant") return "zh-CN";
    return region === "HK" || region === "MO" ? "zh-HK" : "zh-TW";
  }
  return GISCUS_CODES[language] ?? (GISCUS_LANGUAGES.includes(language) ? language : "en");
}

/** The hosts that the reader is told of before the comments load. */
export function commentHosts({ giscus, html }: NonNullable<Site["comments"]>): string {
  if (!html) return giscus ? "giscus.app" : "disqus.com";
  const hosts = Array.from(html.matchAll(/["'`=](?:https?:)?\/\/([\w.-]+)/gi), ([, host]) => host);
  return Array.from(new Set(hosts)).join(", ");
}

/** What `<md-blog-comments>` needs in order to load a post's thread. */
export function commentSettings(
  { giscus, disqus, html }: NonNullable<Site["comments"]>,
  post: Pick<Post, "title" | "url" | "lang" | "disqusId">,
): object {
  // With the empty `script`, an ejected component that knows no `html` reports a failure and contacts nobody.
  if (html) return { html, script: "" };
  if (giscus) return { script: "https://giscus.app/client.js", giscus: { lang: giscusLanguage(post.lang), ...giscus } };
  return {
    script: `https://${disqus?.shortname}.disqus.com/embed.js`,
    disqus: { url: post.url, title: post.title, identifier: post.disqusId ?? undefined },
  };
}
