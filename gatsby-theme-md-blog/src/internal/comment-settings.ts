import type { Post, Site } from "gatsby-theme-md-blog";

// giscus answers any other language with a 404 page.
const GISCUS_LANGUAGES = "ar be bg ca cs da de en eo es eu fa fr he hu id it ja ko nl pl pt ro ru th tr uk uz vi".split(
  " ",
);

function giscusLanguage(lang: string): string {
  const [language = ""] = lang.toLowerCase().split("-");
  if (language === "zh") return /-(hant|tw|hk|mo)\b/i.test(lang) ? "zh-TW" : "zh-CN";
  return GISCUS_LANGUAGES.includes(language) ? language : "en";
}

/** What `<md-blog-comments>` needs in order to load a post's thread. */
export function commentSettings(
  { giscus, disqus }: NonNullable<Site["comments"]>,
  post: Pick<Post, "title" | "url" | "lang" | "disqusId">,
): object {
  if (giscus) return { script: "https://giscus.app/client.js", giscus: { lang: giscusLanguage(post.lang), ...giscus } };
  return {
    script: `https://${disqus?.shortname}.disqus.com/embed.js`,
    disqus: { url: post.url, title: post.title, identifier: post.disqusId ?? undefined },
  };
}
