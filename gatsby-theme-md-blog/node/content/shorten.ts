export const ELLIPSIS = "…";

// A fixed locale, so that the machine's own never matters. Words are found by script, whatever the locale.
const characters = new Intl.Segmenter("en", { granularity: "grapheme" });
const words = new Intl.Segmenter("en", { granularity: "word" });

/** UTF-16 units that are sure to hold more than `length` characters: a family emoji takes eleven. */
export const unitsFor = (length: number): number => (Math.max(length, 0) + 2) * 16;

/** The offsets at which the first `count` characters start. */
function characterStarts(text: string, count: number): number[] {
  // Segmenting is slow, and below U+0300 every unit is a character.
  if (!/[\u0300-\uffff]/.test(text.slice(0, count + 1))) {
    return Array.from({ length: Math.min(count, text.length) }, (_, index) => index);
  }
  const starts: number[] = [];
  for (const { index } of characters.segment(text.slice(0, unitsFor(count)))) {
    if (starts.push(index) >= count) break;
  }
  return starts;
}

/**
 * Where to cut so that the text and an ellipsis take at most `length` characters, as a reader counts them. That is
 * between words, unless `midWord` is set or the first word is too long. Nothing if the whole text fits.
 */
export function cutPoint(text: string, length: number, midWord: boolean): number | undefined {
  const room = Math.max(length, 1);
  const starts = characterStarts(text, room + 1);
  if (starts.length <= room) return undefined;
  const limit = starts[room - 1] ?? 0;
  if (midWord) return text.slice(0, limit).trimEnd().length;
  const wordStart = words.segment(text.slice(0, limit + 40)).containing(limit)?.index;
  let end = wordStart || limit;
  while (end > 0 && /[\s,.;:([{“‘、，。：；（「『–—-]/.test(text.charAt(end - 1))) end--;
  return end || limit;
}

export function shorten(text: string, length: number, midWord: boolean = false): string {
  const end = cutPoint(text, length, midWord);
  return end === undefined ? text : text.slice(0, end) + ELLIPSIS;
}
