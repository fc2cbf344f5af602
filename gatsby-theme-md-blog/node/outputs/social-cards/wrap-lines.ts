const letters = new Intl.Segmenter("en", { granularity: "grapheme" });
const words = new Intl.Segmenter("en", { granularity: "word" });

/** The scripts that put no spaces between words. */
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;
const NEVER_FIRST = /^[\p{Pe}\p{Pf}\p{Po}\p{Pd}\p{Lm}～ぁぃぅぇぉっゃゅょァィゥェォッャュョ]/u;
const NEVER_LAST = /[\p{Ps}\p{Pi}]$/u;
/** A Japanese particle or ending, which reads best on the line of its word. */
const ENDING = /^\p{sc=Hiragana}{1,2}$/u;
const LONGEST_PHRASE = 8;

function splitUnspaced(text: string): string[] {
  const pieces: string[] = [];
  let piece = "";
  for (const { segment } of words.segment(text)) {
    const mayBreak = UNSPACED.test(piece + segment) && !NEVER_FIRST.test(segment) && !NEVER_LAST.test(piece);
    const belongs = /\d$/.test(piece) || (ENDING.test(segment) && piece.length < LONGEST_PHRASE);
    if (piece.trim() && mayBreak && !belongs) {
      pieces.push(piece);
      piece = "";
    }
    piece += segment;
  }
  return [...pieces, piece];
}

/** Cuts text wherever a line may end. A space goes with the piece after it. */
export const piecesOf = (text: string): string[] =>
  text.split(/(?= )/).flatMap((word) => (UNSPACED.test(word) ? splitUnspaced(word) : word));

/** Breaks text between words, and inside a word only when that word alone is too wide. */
export function wrapLines(text: string, fits: (line: string) => boolean): string[] {
  const lines: string[] = [];
  let line = "";
  for (const piece of piecesOf(text)) {
    const word = piece.trim();
    if (line && fits(line + piece)) {
      line += piece;
      continue;
    }
    if (line) lines.push(line);
    line = word;
    if (fits(word)) continue;
    line = "";
    for (const { segment } of letters.segment(word)) {
      if (line && !fits(line + segment)) {
        lines.push(line);
        line = "";
      }
      line += segment;
    }
  }
  return line ? [...lines, line] : lines;
}

/** The first `most` lines, ending in an ellipsis if there were more. */
export function clampLines(lines: string[], most: number, fits: (line: string) => boolean): string[] {
  if (lines.length <= most) return lines;
  const last = [...(lines[most - 1] ?? "")];
  while (last.length && !fits(`${last.join("")}…`)) last.pop();
  return [...lines.slice(0, most - 1), `${last.join("").replace(/[\s,.;:、。，،]+$/, "")}…`];
}
