import type { EntryDate } from "../content/entry.js";

const formats = new Map<string, Intl.DateTimeFormat>();

/** The day as the author meant it, written out. Done at build time, so that no browser can disagree. */
export function displayDate(date: EntryDate | undefined, lang: string): string | null {
  if (!date) return null;
  const format = formats.get(lang) ?? new Intl.DateTimeFormat([lang, "en"], { dateStyle: "long", timeZone: "UTC" });
  formats.set(lang, format);
  return format.format(new Date(`${date.day}T00:00:00Z`));
}
