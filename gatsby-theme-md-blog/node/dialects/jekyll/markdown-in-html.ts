import { BLOCK_TAGS } from "../../scanning/code-spans.js";
import { scanProse } from "../../scanning/scan.js";
import { endOf } from "../../scanning/search.js";
import type { Edit } from "../tags/edits.js";
import { matchHere, textBefore, type Place, type Syntax } from "../tags/syntax.js";

/** In these, `markdown="1"` means a line of text and no paragraphs. */
const HOLDS_TEXT = /^(p|h[1-6]|summary|dt|th|caption|legend|span|a|b|i|em|strong|small)$/i;
const STARTS_BLOCK = new RegExp(`^\\s*</?(?:${BLOCK_TAGS})[\\s>]`, "i");
/** HTML that ends a line, with Markdown on the next. */
const BEFORE_MARKDOWN = `(?:</(?:${BLOCK_TAGS})>|<hr ?/?>)(?=[ \\t]*\\n[ \\t>]*[^\\s<>])`;
/** Elements that are open deeper than this are taken as never closed, which keeps the search linear. */
const MAX_DEPTH = 50;

function closingTagAt(text: string, name: string, from: number): number | undefined {
  const tags = new RegExp(`<(/?)${name}(?=[\\s>])`, "gi");
  tags.lastIndex = from;
  for (let depth = 1, tag; depth < MAX_DEPTH && (tag = tags.exec(text));) {
    depth += tag[1] ? -1 : 1;
    if (!depth) return tag.index;
  }
  return undefined;
}

/** Content that is indented to match its tags would be read as code. */
function unindent(inner: string, from: number, prefix: string): Edit[] {
  const indent = new RegExp(`^[ \\t]*\\n${prefix}([ \\t]+)\\S`).exec(inner)?.[1];
  if (!indent) return [];
  // A fence that is not indented keeps its code's own indents.
  const starts = new RegExp(`(?<=\\n${prefix})(?:(\`\`\`+|~~~+)[^]*?(?:\\n${prefix}\\1|$)|${indent})`, "g");
  return [...inner.matchAll(starts)]
    .filter(([, fence]) => !fence)
    .map(({ index }) => ({ start: from + index, end: from + index + indent.length, text: "" }));
}

/** Parts the content between two offsets from the HTML around it and in it. */
function setApart({ text, line: { prefix } }: Place, from: number, to: number): Edit[] {
  const blank = `\n${prefix.trimEnd()}`;
  const inner = text.slice(from, to).replace(/(?<![ \t])[ \t]+$/, "");
  const [spaces = ""] = /^[ \t]*/.exec(inner) ?? [];
  const opening = inner[spaces.length] === "\n" ? blank : `${blank}\n${prefix}`;
  const edits = [{ start: from, end: from + spaces.length, text: /^[ \t]*\n[ \t>]*\n/.test(inner) ? "" : opening }];
  const lastLine = inner.lastIndexOf("\n");
  const closesOnOwnLine = lastLine >= 0 && !/[^ \t>]/.test(inner.slice(lastLine + 1));
  const end = from + (closesOnOwnLine ? lastLine : inner.length);
  edits.push({ start: end, end: to, text: `${blank}\n${prefix}` });
  // An inner element of this kind has edits of its own.
  const own = text.slice(from, end).replace(/<[^<>]*\smarkdown=[^]*/, "");
  if (own.length === end - from) for (const edit of unindent(own, from, prefix)) edits.push(edit);
  scanProse(own, {
    pattern: BEFORE_MARKDOWN,
    onMatch: (tag) => void edits.push({ start: from + endOf(tag), end: from + endOf(tag), text: blank }),
  });
  return edits;
}

/** kramdown reads the inside of `<div markdown="1">` as Markdown. CommonMark does so between blank lines. */
export const markdownInHtml: Syntax = (place) => {
  const { text, start, line } = place;
  const rest = matchHere(place, /^markdown=(["']?)(1|block|span)\1(?=[\s>])([^<>]*)>/);
  const before = textBefore(place);
  const name = /<([a-z][a-z\d-]*)\s(?:[^<>]*\s)?$/i.exec(before)?.[1];
  if (!rest || !name) return undefined;
  const end = start + rest[0].length;
  const isAlone = before.lastIndexOf("<") === 0 && text[end] === "\n";
  // Within a paragraph, Markdown is read between tags anyway.
  if (!isAlone && !STARTS_BLOCK.test(text.slice(line.textStart, line.textStart + 20))) return undefined;
  const closing = closingTagAt(text, name, end);
  if (closing === undefined)
    return { edits: isAlone ? [{ start: end, end, text: `\n${line.prefix.trimEnd()}` }] : [], end };
  if (!text.slice(end, closing).trim()) return undefined;
  const isSpan = rest[2] === "span" || (rest[2] === "1" && HOLDS_TEXT.test(name));
  const tag = isSpan ? [{ start, end, text: `markdown="span"${rest[3]}>` }] : [];
  return { edits: [...tag, ...setApart(place, end, closing)], end };
};
