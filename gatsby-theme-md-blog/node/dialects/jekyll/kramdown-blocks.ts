// kramdown and CommonMark disagree on where a list item, a quote and a block of HTML end. This finds the blocks as
// kramdown does, and writes them so that CommonMark finds the same.
import type { Rewriting } from "../dialect.js";
import type { Body } from "../../scanning/body.js";
import { MAX_MARKDOWN_DEPTH } from "../../scanning/code-blocks.js";
import { htmlBlock, startsHtmlBlock, table, verbatim, type Block, type Line } from "./kramdown-leaves.js";

const QUOTE = /^ {0,3}> ?/;
const ITEM = /^( {0,3})([-*+]|\d{1,9}\.)([ \t]+)(.*)/;
const RULE = /^ {0,3}([-*_])[ \t]*(\1[ \t]*){2,}$/;
/** kramdown takes a line that starts with `<https://…>` for a block of HTML. */
const AUTOLINK = /^ {0,3}<https?:/;
const BLANK = /^\s*$/;

type Hint = Parameters<Rewriting["report"]>[0];

interface Nesting {
  depth: number;
  /** kramdown's `parse_block_html`: whether HTML holds Markdown. */
  readsHtml: boolean;
  /** Whether a list may start on the line below a paragraph, as with kramdown's GFM. */
  listsCutIn: boolean;
  /** Collects the lines at which a lone number, such as a year that ends a sentence, starts a list. */
  wrappedNumbers: number[];
}

const WRAPPED_NUMBER: Hint = {
  severity: "hint",
  kind: "number-starts-list",
  message: "the number at the start of this line begins a list, as it did on the old site",
  fix: "If it ends a sentence, join the two lines, or write \\. for its dot.",
};

const deeper = (nesting: Nesting): Nesting => ({ ...nesting, depth: nesting.depth + 1 });

/** Whether a line ends the quote or list item above it. Any other line continues it, however it is indented. */
const endsContinuation = (text: string): boolean =>
  BLANK.test(text) ||
  /^ {0,3}(\{:|\{%-?\s*highlight|\^\s*$)/.test(text) ||
  startsHtmlBlock(text) ||
  AUTOLINK.test(text);

const withPrefix = (lines: Line[], first: string, rest: string): Line[] =>
  lines.map(({ text, number }, at) => ({
    number,
    text: text ? (at ? rest : first) + text : (at ? rest : first).trimEnd(),
  }));

/** A fence keeps all its lines, where kramdown would cut it at a blank one. */
function lazyLines(lines: Line[], at: number): Line[] {
  const fence = /^ {0,3}(```|~~~)/.test(lines[at]?.text ?? "") ? verbatim(lines, at) : undefined;
  return lines.slice(at, fence?.end ?? at + 1);
}

function quote(lines: Line[], start: number, nesting: Nesting): Block | undefined {
  if (!QUOTE.test(lines[start]?.text ?? "")) return undefined;
  const inner: Line[] = [];
  for (let line; (line = lines[start + inner.length]) && !endsContinuation(line.text);) {
    if (QUOTE.test(line.text)) inner.push({ ...line, text: line.text.replace(QUOTE, "") });
    else for (const lazy of lazyLines(lines, start + inner.length)) inner.push(lazy);
  }
  return { end: start + inner.length, lines: withPrefix(blocks(inner, deeper(nesting)), "> ", "> ") };
}

const expandTabs = (text: string): string =>
  text.replace(/^[ \t]+/, (indent) => indent.replace(/ {0,3}\t| {4}/g, "    "));

function list(lines: Line[], start: number, nesting: Nesting): Block | undefined {
  const [, , firstMarker] = (!RULE.test(lines[start]?.text ?? "") && ITEM.exec(lines[start]?.text ?? "")) || [];
  if (!firstMarker) return undefined;
  const isNumbered = firstMarker.length > 1;
  const items: { marker: string; lines: Line[] }[] = [];
  let [end, indent, followsBlank] = [start, Infinity, false];
  for (let line; (line = lines[end]);) {
    const [, before = "", marker = "", gap = "", rest = ""] = ITEM.exec(line.text) ?? [];
    const text = expandTabs(line.text);
    const own = items.at(-1)?.lines ?? [];
    let taken = [{ ...line, text: text.slice(indent) }];
    if (RULE.test(text) && followsBlank && !text.startsWith(" ".repeat(indent))) break;
    if (marker && marker.length > 1 === isNumbered && before.length < indent && !RULE.test(text)) {
      indent = rest ? expandTabs(" ".repeat(before.length + marker.length) + gap).length : 4;
      // Any bullet goes on with the same list.
      items.push({ marker: isNumbered ? marker : firstMarker, lines: [{ ...line, text: rest }] });
    } else {
      if (!BLANK.test(text) && !text.startsWith(" ".repeat(indent))) {
        if (followsBlank || endsContinuation(text)) break;
        taken = lazyLines(lines, end);
      }
      for (const one of taken) own.push(one);
    }
    followsBlank = BLANK.test(text);
    end += taken.length;
  }
  const written = items.flatMap(({ marker, lines }) =>
    withPrefix(blocks(lines, deeper(nesting)), `${marker} `, " ".repeat(marker.length + 1)),
  );
  // An empty comment keeps an indented line after the list from joining its last item.
  const next = lines[end];
  const stop = next && /^ {2}/.test(next.text) && followsBlank ? [{ ...next, text: "<!-- -->" }] : [];
  return { end, lines: [...written, ...stop] };
}

/** Escapes `1)`, which starts no list in kramdown. */
const withoutBracketList = (line: Line): Line => ({
  ...line,
  text: line.text.replace(/^( {0,3}\d{1,9})\)(?=\s|$)/, "$1\\)"),
});

function blocks(lines: Line[], nesting: Nesting): Line[] {
  if (nesting.depth > MAX_MARKDOWN_DEPTH) return lines;
  const result: Line[] = [];
  let inParagraph = false;
  for (let at = 0, line; (line = lines[at]);) {
    // CommonMark lets only a list that starts at 1 cut a paragraph short.
    const cutsIn: boolean = inParagraph && /^ {0,3}(?!1\.)\d/.test(line.text);
    const isWrapped: boolean = cutsIn && !nesting.listsCutIn;
    const block: Block | undefined =
      verbatim(lines, at) ??
      quote(lines, at, nesting) ??
      (isWrapped ? undefined : list(lines, at, nesting)) ??
      (nesting.readsHtml ? undefined : htmlBlock(lines, at, inParagraph)) ??
      (inParagraph ? undefined : table(lines, at));
    if (cutsIn && block) result.push({ ...line, text: "" });
    const isAlone = cutsIn && block?.lines.filter(({ text }) => /^\d+\. /.test(text)).length === 1;
    if (isAlone) nesting.wrappedNumbers.push(line.number);
    for (const one of block?.lines ?? [withoutBracketList(line)]) result.push(one);
    const next = block && !block.isText ? lines[block.end] : undefined;
    if (next && AUTOLINK.test(next.text)) result.push({ ...next, text: "" });
    inParagraph = block ? Boolean(block.isText) : !BLANK.test(line.text) && !/^#+\s/.test(line.text);
    at = block?.end ?? at + 1;
  }
  return result;
}

/** Rewrites the blocks that kramdown reads in one way and CommonMark in another. */
export function withCommonBlocks(
  { text, lines: numbers }: Body,
  rules: Pick<Nesting, "readsHtml" | "listsCutIn">,
  report: Rewriting["report"],
): Body {
  const wrappedNumbers: number[] = [];
  const lines = blocks(
    text.split("\n").map((line, at) => ({ text: line, number: numbers[at] ?? 1 })),
    { ...rules, depth: 0, wrappedNumbers },
  );
  if (wrappedNumbers.length) report({ ...WRAPPED_NUMBER, line: wrappedNumbers[0] });
  return { text: lines.map((line) => line.text).join("\n"), lines: lines.map((line) => line.number) };
}
