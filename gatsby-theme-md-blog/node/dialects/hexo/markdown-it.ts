// hexo-renderer-markdown-it, where it differs from Hexo's default renderer.
import { everyMark, leansOn, type Punctuate } from "../punctuation.js";

export const MARKS = /["']|-{2,}|[?!]?\.{2,}|\((?:c|r|tm)\)|\+-|,{2,}|[?!]{4,}/gi;
const SIGNS: Record<string, string> = { "(c)": "©", "(r)": "®", "(tm)": "™", "+-": "±", "---": "—" };

/** The indexes of the double quotes that have a partner. A quote between two punctuation marks may open or close. */
function pairedQuotes(block: string): Set<number> {
  const paired = new Set<number>();
  const waiting: number[] = [];
  for (const { index } of block.matchAll(/"/g)) {
    const [before = " ", after = " "] = [block[index - 1], block[index + 1]];
    const isWord = (character: string): boolean => /[\p{L}\p{N}]/u.test(character);
    const closes = leansOn(before, after) && !isWord(after);
    const opener = closes ? waiting.pop() : undefined;
    if (opener !== undefined) paired.add(opener).add(index);
    else if (leansOn(after, before) && !isWord(before)) waiting.push(index);
  }
  return paired;
}

/** markdown-it's typographer, which leaves a double quote straight unless it is one of a pair. */
export function punctuation(): Punctuate {
  let last: { block: string; paired: Set<number> } | undefined;
  return (mark, usual, around, place) => {
    if (mark !== '"') return otherMarks(mark, usual, around, place);
    if (last?.block !== place.block) last = { block: place.block, paired: pairedQuotes(place.block) };
    return last.paired.has(place.at) ? everyMark(mark, usual, around, place) : mark;
  };
}

const otherMarks: Punctuate = (mark, usual, around, place) => {
  if (mark === "'") return everyMark(mark, usual, around, place);
  // `--help` stays.
  if (mark === "--") return /\s/.test(around.before) === /^(\s|$)/.test(around.rest) ? "–" : mark;
  if (mark.endsWith(".")) return mark.startsWith(".") ? "…" : `${mark.charAt(0)}..`;
  if (/[?!]/.test(mark)) return mark.slice(-1).repeat(3);
  return mark.startsWith(",") ? "," : (SIGNS[mark.toLowerCase()] ?? mark);
};
