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
