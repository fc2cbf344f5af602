// kramdown and CommonMark disagree on where a list item, a quote and a block of HTML end. This finds the blocks as
// kramdown does, and writes them so that CommonMark finds the same.
import { readGuillemets } from "../punctuation.js";
import { editProse } from "../tags/edits.js";
import type { Body } from "../text/body.js";
import { MAX_MARKDOWN_DEPTH } from "../text/code-blocks.js";
import { htmlBlock, startsHtmlBlock, table, verbatim, type Block, type Line } from "./kramdown-leaves.js";

const QUOTE = /^ {0,3}> ?/;
const ITEM = /^( {0,3})([-*+]|\d{1,9}\.)([ \t]+)(.*)/;
const RULE = /^ {0,3}([-*_])[ \t]*(\1[ \t]*){2,}$/;
const BLANK = /^\s*$/;

interface Nesting {
  depth: number;
  /** kramdown's `parse_block_html`: whether HTML holds Markdown. */
  readsHtml: boolean;
}

const deeper = (nesting: Nesting): Nesting => ({ ...nesting, depth: nesting.depth + 1 });

/** Any other line that is not blank goes on with the quote or list item above it, however it is indented. */
const endsLazyRun = (text: string): boolean =>
  BLANK.test(text) || /^ {0,3}(\{:|\{%-?\s*highlight|\^\s*$)/.test(text) || startsHtmlBlock(text);

const withPrefix = (lines: Line[], first: string, rest: string): Line[] =>
  lines.map(({ text, number }, at) => ({
    number,
    text: text ? (at ? rest : first) + text : (at ? rest : first).trimEnd(),
  }));

/** A fence keeps all its lines, where kramdown would cut it at a blank one. */
function lazyLines(lines: Line[], at: number): Line[] {
  return (/^ {0,3}(```|~~~)/.test(lines[at]?.text ?? "") && verbatim(lines, at)?.lines) || lines.slice(at, at + 1);
}

function quote(lines: Line[], start: number, nesting: Nesting): Block | undefined {
  if (!QUOTE.test(lines[start]?.text ?? "")) return undefined;
  const inner: Line[] = [];
  for (let line; (line = lines[start + inner.length]) && !endsLazyRun(line.text);) {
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
        if (followsBlank || endsLazyRun(text)) break;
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
  // What ended the list may be indented as far as its items now are.
  const next = lines[end];
  const stop = next && /^ {2}/.test(next.text) && followsBlank ? [{ ...next, text: "<!-- -->" }] : [];
  return { end, lines: [...written, ...stop] };
}

function blocks(lines: Line[], nesting: Nesting): Line[] {
  if (nesting.depth > MAX_MARKDOWN_DEPTH) return lines;
  const result: Line[] = [];
  let inParagraph = false;
  for (let at = 0, line; (line = lines[at]);) {
    // CommonMark lets only a list that starts at 1 cut a paragraph short. One such line is a sentence that wrapped.
    const cutsIn: boolean = inParagraph && /^ {0,3}(?!1\.)\d/.test(line.text);
    const isWrapped: boolean = cutsIn && !/^ {0,3}\d+\.\s/.test(lines[at + 1]?.text ?? "");
    const block: Block | undefined =
      verbatim(lines, at) ??
      quote(lines, at, nesting) ??
      (isWrapped ? undefined : list(lines, at, nesting)) ??
      (nesting.readsHtml ? undefined : htmlBlock(lines, at, inParagraph)) ??
      (inParagraph ? undefined : table(lines, at));
    if (cutsIn && block) result.push({ ...line, text: "" });
    for (const one of block?.lines ?? [line]) result.push(one);
    inParagraph = block ? Boolean(block.isText) : !BLANK.test(line.text) && !/^#+\s/.test(line.text);
    at = block?.end ?? at + 1;
  }
  return result;
}

/** Rewrites the blocks that kramdown reads in one way and CommonMark in another. */
export function withCommonBlocks({ text, lines: numbers }: Body, readsHtml: boolean): Body {
  const lines = blocks(
    text.split("\n").map((line, at) => ({ text: line, number: numbers[at] ?? 1 })),
    { depth: 0, readsHtml },
  );
  return { text: lines.map((line) => line.text).join("\n"), lines: lines.map((line) => line.number) };
}

const DESTINATION = String.raw`\]\((?![\s<])(?:[^()\n"'<>]|\([^()\n]*\)){1,500}(?=\)|(?<= )["'])`;
const WITH_TITLE = String.raw`\]\([^\s<]{1,500} "[^\n]{1,300}?"\)`;

const SPANS: [pattern: string, rewrite: (written: string) => string][] = [
  // A URL may hold spaces, and its brackets pair up whether they are escaped or not.
  [DESTINATION, (written) => written.replace(/ (?=.*\S)/g, "%20").replace(/\\(?=[()])/g, "")],
  [WITH_TITLE, (written) => written.replace(/(?<= ").*(?="\)$)/, (title) => title.replace(/(?<!\\)"/g, "&quot;"))],
  [String.raw`\\\$\$[^$\n]+\$\$`, (formula) => `$${formula.slice(3, -2).trim()}$`],
  // The name of a set of attributes that is defined elsewhere, or nowhere.
  [String.raw`\{: ?[\w-]+ ?\}`, () => ""],
];

/** Rewrites what kramdown reads within a line and CommonMark does not. */
export function withCommonSpans(body: Body): Body {
  return SPANS.reduce((rewritten, [pattern, rewrite]) => editProse(rewritten, pattern, rewrite), readGuillemets(body));
}
