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
