import type { SectionOptions } from "../options/section-options.js";
import type { Entry } from "./entry.js";

/** By code unit, which no locale changes. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

const undatedLast = (a: Entry, b: Entry): number => Number(!a.date) - Number(!b.date);
const byInstant = (a: Entry, b: Entry): number => compareText(a.date?.instant ?? "", b.date?.instant ?? "");
// Without the extension, `index.md` comes before its translation `index.fr.md`.
const stem = ({ file }: Entry): string => file.slice(0, file.lastIndexOf("."));
const { compare: naturally } = new Intl.Collator("en", { numeric: true });
const byFile = (a: Entry, b: Entry): number => naturally(stem(a), stem(b)) || compareText(a.file, b.file);

export function oldestFirst(a: Entry, b: Entry): number {
  return undatedLast(a, b) || byInstant(a, b) || byFile(a, b);
}

/** Posts, newest first and undated last, then plain pages by file. */
export function listOrder(a: Entry, b: Entry): number {
  if (a.kind !== b.kind) return a.kind === "post" ? -1 : 1;
  if (a.kind === "page" || (!a.date && !b.date)) return byFile(a, b);
  return undatedLast(a, b) || oldestFirst(b, a);
}

/** How a section's list is sorted. Posts with no weight come after those that have one. */
export function sectionOrder(order: SectionOptions["order"], locale: string): (a: Entry, b: Entry) => number {
  const { compare } = new Intl.Collator(locale, { numeric: true });
  const title = (a: Entry, b: Entry): number => compare(a.title, b.title);
  // With no weight on either, the difference is NaN, which counts as a tie.
  const weight = (a: Entry, b: Entry): number => (a.weight ?? Infinity) - (b.weight ?? Infinity) || title(a, b);
  return { newest: listOrder, oldest: oldestFirst, title, weight }[order];
}
