import { memoized } from "../fs/memoize.js";

const languageNames = new Intl.DisplayNames("en", { type: "language", fallback: "none" });

/** `pt_br` as `pt-BR`, if it names a language. */
export function languageTag(text: string): string | undefined {
  try {
    const locale = new Intl.Locale(text.replaceAll("_", "-"));
    return languageNames.of(locale.language) ? locale.toString() : undefined;
  } catch {
    return undefined;
  }
}

/** A tag from the most exact reading to the loosest: `zh-TW`, `zh-Hant-TW`, `zh-Hant`. */
function readingsOf(text: string): string[] {
  const tag = languageTag(text);
  if (!tag) return [];
  const { language, script, baseName } = new Intl.Locale(tag).maximize();
  return [tag, baseName, `${language}-${script}`];
}

// `Intl.Locale` is slow, and every post asks.
const knownReadings = new Map<string, string[]>();
const readings = (text: string): string[] => memoized(knownReadings, text, () => readingsOf(text));

/** The candidate that suits a reader of `tag` best: `zh-TW` finds `zh-Hant`, and `fr-CA` finds `fr`. */
export function closestLanguage(tag: string, candidates: string[]): string | undefined {
  for (const [level, reading] of readings(tag).entries()) {
    const found = candidates.find((candidate) => readings(candidate)[level] === reading);
    if (found) return found;
  }
  return undefined;
}

/** What a language calls itself: `Français`. */
export function ownName(tag: string): string {
  const name = new Intl.DisplayNames([tag, "en"], { type: "language", languageDisplay: "standard" }).of(tag) ?? tag;
  return name.replace(/^\p{Script=Georgian}|^(.)/u, (letter, cased) =>
    cased ? letter.toLocaleUpperCase(tag) : letter,
  );
}

/** The codes that Google would take for a language, best first: two letters, then at most a script and a country. */
function searchCodes(tag: string): string[] {
  const { language, script, region = "" } = new Intl.Locale(tag);
  const code = language === "fil" ? "tl" : language;
  if (code.length > 2) return [];
  // Latin America is no country, so where `es` is taken its largest stands for it.
  const countries = /^(?!EU|UN)[A-Z]{2}$/.test(region) ? [region] : region === "419" ? ["", "MX"] : [""];
  return countries.map((country) => [code, script, country].filter(Boolean).join("-"));
}

/** The `hreflang` of each of a blog's languages. One for which Google has no code left keeps its tag. */
export function hreflangs(tags: string[]): string[] {
  const taken = new Set(tags);
  return tags.map((tag) => {
    const code = searchCodes(tag).find((one) => one === tag || !taken.has(one)) ?? tag;
    taken.add(code);
    return code;
  });
}
