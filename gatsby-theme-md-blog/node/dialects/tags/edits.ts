import type { Body } from "../../scanning/body.js";
import type { LineStart } from "../../scanning/code-blocks.js";
import { scanProse } from "../../scanning/scan.js";

/** Replaces the text from `start` to `end`. */
export interface Edit {
  start: number;
  end: number;
  text: string;
}

/** The edits that give a block lines of its own, within the quote or list item in which its tag stands. */
export function blockEdits(source: string, { start, end, text }: Edit, { prefix, textStart }: LineStart): Edit[] {
  const gap = `\n${prefix.trimEnd()}\n${prefix}`;
  const opensLine = start === textStart;
  const lineStart = opensLine && start ? source.lastIndexOf("\n", start - 1) + 1 : start;
  const opensItem = /[^\s>]/.test(source.slice(lineStart, start));
  const followsGap = /(^|\n)[ \t>]*\n$/.test(source.slice(Math.max(lineStart - 200, 0), lineStart)) || !lineStart;
  const before = opensItem
    ? { start, end: start, text: "" }
    : { start: lineStart, end: start, text: opensLine ? (followsGap ? prefix : gap.slice(1)) : gap };

  const following = source.slice(end, end + 200);
  const spaces = /^[ \t]*/.exec(following)?.[0].length ?? 0;
  const endsLine = /^[ \t]*(\n|$)/.test(following);
  const precedesGap = /^[ \t]*(\n[ \t>]*\n|\s*$)/.test(following);
  const after = { start: end, end: end + spaces, text: precedesGap ? "" : endsLine ? `\n${prefix.trimEnd()}` : gap };

  return [before, { start, end, text: text.replaceAll("\n", `\n${prefix}`) }, after];
}

/** Applies edits that do not overlap. Each new line takes the number of the line that it came from. */
export function applyEdits({ text, lines }: Body, edits: Edit[]): Body {
  const pieces: string[] = [];
  const numbers = [lines[0] ?? 1];
  const breaksIn = (piece: string): number => piece.split("\n").length - 1;
  let [offset, line] = [0, 0];

  const replace = (end: number, piece: string): void => {
    const last = line + breaksIn(text.slice(offset, end));
    for (let index = 1, count = breaksIn(piece); index <= count; index++) {
      numbers.push(lines[index === count ? last : Math.min(line + index, last)] ?? 1);
    }
    pieces.push(piece);
    [offset, line] = [end, last];
  };
  for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
    if (edit.start > offset) replace(edit.start, text.slice(offset, edit.start));
    replace(Math.max(edit.end, offset), edit.text);
  }
  replace(text.length, text.slice(offset));
  return { text: pieces.join(""), lines: numbers };
}

/** Replaces each match of a global pattern, in code too, unless `replacement` gives nothing. */
export function editText(
  body: Body,
  pattern: RegExp,
  replacement: (match: RegExpExecArray) => string | undefined,
): Body {
  const edits = [...body.text.matchAll(pattern)].flatMap((match) => {
    const text = replacement(match);
    return text === undefined ? [] : { start: match.index, end: match.index + match[0].length, text };
  });
  return edits.length ? applyEdits(body, edits) : body;
}

/** Replaces each match outside code. The pattern is the source of a RegExp, with no groups that capture. */
export function editProse(body: Body, pattern: string, replacement: (written: string) => string): Body {
  if (!new RegExp(pattern, "i").test(body.text)) return body;
  const edits: Edit[] = [];
  scanProse(body.text, {
    pattern,
    onMatch: ({ 0: written, index: start }) =>
      void edits.push({ start, end: start + written.length, text: replacement(written) }),
  });
  return applyEdits(body, edits);
}
