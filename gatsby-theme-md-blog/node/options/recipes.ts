/** What people look for an option for, and the recipe that does it with `head`, `newsletter` or `comments`. */
const RECIPES: [key: RegExp, advice: string, anchor: string][] = [
  [
    /analytic|tracking|gtag|^(ga4?|gtm)(id)?$|tagmanager|plausible|umami|goatcounter|matomo|fathom/,
    "Put the service's snippet in head",
    "analytics",
  ],
  [/font|typeface/, "Load a font in head", "a-web-font"],
  [/mastodon|fediverse/, "Put its tags in head", "mastodon"],
  [/subscri|mailchimp|buttondown|listmonk|^(convert)?kit$/, "Use newsletter", "a-newsletter"],
  [/utterances|cusdis|remark42|commento|^isso$|waline|twikoo/, "Use comments.html", "other-comment-services"],
];

/** Where the docs say how to do what an unknown option was meant for. */
export function recipeFor(key: string): string | undefined {
  const [, advice, anchor] = RECIPES.find(([words]) => words.test(key.toLowerCase().replace(/[-_]/g, ""))) ?? [];
  return advice && `${advice}: see docs/guides/services.md#${anchor}`;
}
