import type { EntryDate } from "../content/entry.js";
import { memoized } from "../fs/memoize.js";

const formats = new Map<string, Intl.DateTimeFormat>();
const written = new Map<string, string>();

/** The day as the author meant it, written out. Done at build time, so that no browser can disagree. */
export function displayDate(date: EntryDate | undefined, lang: string): string | null {
  if (!date) return null;
  const format = memoized(
    formats,
    lang,
    () => new Intl.DateTimeFormat([lang, "en"], { dateStyle: "long", timeZone: "UTC" }),
  );
  return memoized(written, `${lang} ${date.day}`, () => format.format(new Date(`${date.day}T00:00:00Z`)));
}
