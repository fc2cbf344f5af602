// The blocks of kramdown that hold no other blocks.

export interface Line {
  text: string;
  /** In the file. */
  number: number;
}

export interface Block {
  /** As CommonMark needs them. */
  lines: Line[];
  /** The index of the line after it. */
  end: number;
  /** Whether it starts a paragraph. */
  isText?: boolean;
}

const INLINE_TAG =
  /^(a|abbr|acronym|b|big|bdo|br|button|cite|code|del|dfn|em|i|img|input|ins|kbd|label|mark|option|q|r[bpt]c?|ruby|samp|select|small|span|strong|sub|sup|time|tt|u|var)$/i;
const VOID_TAG = /^(area|base|col|embed|hr|link|meta|param|source|track|wbr)$/i;
/** A closing that is further off is taken to be missing, which keeps the search linear. */
const MAX_LINES = 2000;

const tagAt = (text: string): string | undefined => /^ {0,3}<\/?([a-z][\w-]*)(?=[\s/>]|$)/i.exec(text)?.[1];

export function startsHtmlBlock(text: string): boolean {
  return !INLINE_TAG.test(tagAt(text) ?? "a");
}

function closingOf(text: string): RegExp | undefined {
  const fence = /^ {0,3}(`{3,}(?=[^`]*$)|~{3,})/.exec(text)?.[1];
  if (fence) return new RegExp(`^ {0,3}${fence}+\\s*$`);
  if (/^ {0,3}(\$\$|\\\[)/.test(text)) return /\$\$|\\\]/.test(text.trim().slice(2)) ? undefined : /\$\$|\\\]|^\s*$/;
  if (/^ {0,3}<!--(?!.*-->)/.test(text)) return /-->/;
  const tag = /^\s*\{%-?\s*(highlight|comment)\b(?!.*\{%-?\s*end)/.exec(text)?.[1];
  return tag ? new RegExp(`\\{%-?\\s*end${tag}`) : undefined;
}

/** Code, a formula or a comment, which stays as it is. */
export function verbatim(lines: Line[], start: number): Block | undefined {
  const closing = closingOf(lines[start]?.text ?? "");
  const length = closing
    ? lines.slice(start + 1, start + MAX_LINES).findIndex(({ text }) => closing.test(text)) + 2
    : 0;
  if (length < 2) return undefined;
  // CommonMark takes a fence's own indent off its code, and kramdown does not.
  const unindent = (line: Line, at: number): Line =>
    at ? line : { ...line, text: line.text.replace(/^ +(?=```|~~~)/, "") };
  return { lines: lines.slice(start, start + length).map(unindent), end: start + length };
}

/** The index of the line on which an element closes, and the offset after its closing tag. */
function findClosing(lines: Line[], start: number, name: string): [number, number] | undefined {
  const tags = new RegExp(`<(/?)${name}(?![\\w-])([^<>]*>)?`, "gi");
  let depth = 0;
  for (const [at, { text }] of lines.slice(start, start + MAX_LINES).entries()) {
    for (const { 0: tag, 1: slash, index } of text.matchAll(tags)) {
      if (slash) depth--;
      else if (!tag.endsWith("/>") && !VOID_TAG.test(name)) depth++;
      if (depth <= 0 && tag.endsWith(">")) return [start + at, index + tag.length];
    }
  }
  return undefined;
}

/** kramdown shows a `</script>` that closes nothing. To CommonMark it would end a `<pre>`. */
function showStrayClosings(lines: Line[]): Line[] {
  let open: string | undefined;
  const show = (tag: string, slash: string, name: string): string => {
    const isStray = slash && open !== name.toLowerCase();
    if (!isStray) open = slash ? undefined : name.toLowerCase();
    return isStray ? `&lt;${tag.slice(1)}` : tag;
  };
  return lines.map((line) => ({ ...line, text: line.text.replace(/<(\/?)(script|style|textarea)\b/gi, show) }));
}

/** It runs to its closing tag, past blank lines, and Markdown starts again right after. An inline tag starts none. */
export function htmlBlock(lines: Line[], start: number, inParagraph: boolean): Block | undefined {
  const first = lines[start];
  const name = first && tagAt(first.text);
  if (!name) return undefined;
  if (INLINE_TAG.test(name)) {
    const hidesNext = !inParagraph && /^\s*<[^<>]*>\s*$/.test(first.text) && lines[start + 1]?.text.trim();
    // With a space after it, the tag is no longer alone on its line.
    const text = first.text.replace(/\s*$/, "&#32;$&");
    return hidesNext ? { lines: [{ ...first, text }], end: start + 1, isText: true } : undefined;
  }
  const [last, offset] = findClosing(lines, start, name) ?? [];
  const own = last === undefined ? [] : lines.slice(start, last + 1);
  const closing = own.at(-1);
  if (!closing || own.some(({ text }) => /\smarkdown=|\{%-?\s*highlight/.test(text))) return undefined;
  let isVerbatim = false;
  const kept = showStrayClosings(own).filter(({ text }) => {
    const tag = [...text.matchAll(/<(\/?)(pre|script|style|textarea)\b/gi)].at(-1);
    if (tag) isVerbatim = !tag[1];
    return isVerbatim || text.trim();
  });
  const rest = closing.text.slice(offset).trim();
  const end = start + own.length;
  // More HTML on the closing line is read as a block of its own.
  if (rest) lines.splice(end, 0, { ...closing, text: rest });
  const whole = [...kept.slice(0, -1), { ...closing, text: closing.text.slice(0, offset) }];
  return { end, lines: lines[end]?.text.trim() ? [...whole, { ...closing, text: "" }] : whole };
}

const DELIMITER_ROW = /^(?=.*\|)(?=.*-)[\s|:+-]+$/;
const cellCount = (row: string): number =>
  row
    .trim()
    .replace(/`[^`]*`|\\\||^\||\|$/g, "x")
    .split("|").length;

/** A table needs no header, and its row of hyphens may be of any length. */
export function table(lines: Line[], start: number): Block | undefined {
  const [first, second] = [lines[start], lines[start + 1]];
  if (!first?.text.includes("|") || /^( {4}|\t|#)/.test(first.text)) return undefined;
  const count = cellCount(first.text);
  const delimiters = { ...first, text: `|${" --- |".repeat(count)}` };
  if (second && DELIMITER_ROW.test(second.text)) {
    const isRight = cellCount(second.text) === count && !second.text.includes("+");
    return { lines: [first, isRight ? second : delimiters], end: start + 2, isText: true };
  }
  if (![first, second].every((line) => /^\s*\|.*\|\s*$/.test(line?.text ?? ""))) return undefined;
  return { lines: [{ ...first, text: `|${" |".repeat(count)}` }, delimiters, first], end: start + 1, isText: true };
}
