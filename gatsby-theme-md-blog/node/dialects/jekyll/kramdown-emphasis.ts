// CommonMark pairs marks from the inside out. kramdown reads from the left: a mark opens if a closing one can be found.
import type { EmphasisMark, EmphasisPair } from "../emphasis.js";

/** What a mark turned out to be: text, or an emphasis with others inside. */
interface Reading {
  next: number;
  pair?: EmphasisPair;
  inner?: Reading[];
}

// A no-break space is not one of these.
const isGap = (character: string): boolean => /[ \t\n]$/.test(character);

const pairsOf = ({ pair, inner = [] }: Reading): EmphasisPair[] => (pair ? [pair, ...inner.flatMap(pairsOf)] : []);

export function pairEmphasis(marks: EmphasisMark[]): EmphasisPair[] {
  /** The places from which a search has found no end. They keep the time linear. */
  const deadEnds = new Set<string>();

  function hasRun(at: number, sign: string, size: number): boolean {
    const run = marks.slice(at, at + size);
    return (
      run.length === size && run.every((mark, index) => mark.sign === sign && (mark.touchesNext || index === size - 1))
    );
  }

  function closes(at: number, sign: string, size: number): boolean {
    if (!hasRun(at, sign, size) || isGap(marks[at]?.before ?? "")) return false;
    if (size === 1 && hasRun(at, sign, 2) && !hasRun(at, sign, 3)) return false;
    return sign === "*" || !/[\p{L}\p{Nd}]/u.test(marks[at + size - 1]?.after ?? "");
  }

  /** `outer` has the sizes of the emphases that are open, the innermost last. */
  function findEnd(open: number, sign: string, size: number, outer: string): Reading | undefined {
    const inner: Reading[] = [];
    const passed: string[] = [];
    for (let at = open + size; at < marks.length;) {
      const isEmpty = at === open + size && marks[at - 1]?.touchesNext;
      const place = `${at} ${sign}${outer}${size}`;
      if (!isEmpty) {
        if (deadEnds.has(place)) break;
        if (closes(at, sign, size)) return { next: at + size, pair: { open, close: at, size }, inner };
        passed.push(place);
      }
      const reading = read(at, outer + size);
      inner.push(reading);
      at = reading.next;
    }
    for (const place of passed) deadEnds.add(place);
    return undefined;
  }

  function read(at: number, outer: string): Reading {
    const { sign = "", before = "" } = marks[at] ?? {};
    const size = hasRun(at, sign, 2) ? 2 : 1;
    const text = { next: at + size };
    const isInWord = sign === "_" && /\p{L}-?$/u.test(before);
    if (isInWord || isGap(marks[at + size - 1]?.after ?? "") || outer.includes(String(size))) return text;
    const mayBeSingle = size === 2 && !outer.endsWith("1");
    return findEnd(at, sign, size, outer) || (mayBeSingle && findEnd(at, sign, 1, outer)) || text;
  }

  const readings: Reading[] = [];
  for (let at = 0; at < marks.length; at = readings.at(-1)?.next ?? Infinity) readings.push(read(at, ""));
  return readings.flatMap(pairsOf);
}
