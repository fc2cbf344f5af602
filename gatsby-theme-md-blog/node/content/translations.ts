import path from "node:path";
import { inSite } from "../fs/folders.js";
import { memoized } from "../fs/memoize.js";
import { languageTag } from "../locales/language-tags.js";
import { editionIn, editionOf, editionsOf, isMultilingual } from "../options/editions.js";
import type { Settings } from "../options/settings.js";
import type { Report } from "../problems/problem.js";
import type { Entry, Translations } from "./entry.js";
import { oldestFirst } from "./order.js";
import { isPublished } from "./status.js";

function groupBy(entries: Entry[], keyOf: (entry: Entry) => string): Entry[][] {
  const groups = new Map<string, Entry[]>();
  for (const entry of entries) memoized(groups, `${entry.kind} ${entry.section} ${keyOf(entry)}`, () => []).push(entry);
  return [...groups.values()];
}

const nameOf = ({ sourceName = "" }: Entry): string => sourceName.toLowerCase();
const datelessName = (entry: Entry): string => nameOf(entry).replace(/(?<=^|\/)\d{4}[-_.]\d\d?[-_.]\d\d?[-_ ]+/g, "");
const hasOneOfEach = (group: Entry[]): boolean => new Set(group.map(({ edition }) => edition)).size === group.length;

/** A translation may be dated later than its original, so a date in the name counts only where the name repeats. */
function keysOf(entries: Entry[]): Map<Entry, string> {
  const keys = new Map<Entry, string>();
  for (const alike of groupBy(entries, datelessName)) {
    const name = hasOneOfEach(alike) ? datelessName : nameOf;
    for (const namesakes of groupBy(alike, name)) {
      const shared = namesakes.find((entry) => entry.translationKey)?.translationKey;
      for (const entry of namesakes) keys.set(entry, (entry.translationKey ?? shared ?? name(entry)).toLowerCase());
    }
  }
  return keys;
}

/** `tea.de.md` beside `tea.md`, on a blog that is not in German. */
function hintAtUnlistedLanguages(entries: Entry[], settings: Settings, report: Report): void {
  const names = new Set(entries.map(nameOf));
  for (const entry of entries) {
    const [, original = "", suffix = ""] = /^(.+)\.([a-z]{2}(?:[-_][a-z]+)?)$/.exec(nameOf(entry)) ?? [];
    const isForeign = entry.lang && !editionIn(entry.lang, settings);
    const wasMeant = isForeign ? entry.translationKey || /^index\..+\./i.test(path.basename(entry.file)) : false;
    const lang = wasMeant ? entry.lang : names.has(original) && languageTag(suffix);
    if (!lang) continue;
    report({
      severity: "hint",
      kind: "unlisted-language",
      file: entry.file,
      line: 1,
      message: `this looks like a translation, but ${lang} is not in languages, so it is listed with the ${settings.locale} posts`,
      fix: `Add "${lang}" to the languages option.`,
    });
  }
}

/** Matches the posts and pages that are one another's translations: by `translationKey`, else by their files' names. */
export function matchTranslations(entries: Entry[], settings: Settings, report: Report): Translations {
  const translations: Translations = new Map();
  if (!isMultilingual(settings)) return translations;
  hintAtUnlistedLanguages(entries, settings, report);

  const candidates = entries
    .filter(({ lang }) => !lang || editionIn(lang, settings))
    .sort((a, b) => Number(isPublished(b)) - Number(isPublished(a)) || oldestFirst(a, b));
  const keys = keysOf(candidates);
  for (const group of groupBy(candidates, (entry) => keys.get(entry) ?? "")) {
    const byEdition = new Map<string | undefined, Entry>();
    for (const entry of group) {
      const first = memoized(byEdition, entry.edition, () => entry);
      if (first === entry || group.every(({ edition }) => edition === entry.edition)) continue;
      report({
        severity: "warning",
        kind: "duplicate-translation",
        file: entry.file,
        line: 1,
        message: `${inSite(first.file, settings)} is already the ${editionOf(entry, settings).locale} version of "${keys.get(entry)}"`,
        fix: "Give one of them another translationKey, or another lang.",
      });
    }
    const versions = editionsOf(settings).flatMap(({ edition }) => byEdition.get(edition) ?? []);
    if (versions.length > 1) for (const version of versions) translations.set(version, versions);
  }
  return translations;
}

/** The other versions of an entry that readers may be led to. */
export function translationsOf(entry: Entry, translations: Translations | undefined): Entry[] {
  return (translations?.get(entry) ?? []).filter((other) => other !== entry && other.status === "public");
}

/** Where a link from one entry to another leads. One to the entry's own original is a link to another language. */
export function versionFor(linked: Entry, from: Entry, translations: Translations): Entry {
  return (
    translationsOf(linked, translations).find((other) => other.edition === from.edition && other !== from) ?? linked
  );
}
