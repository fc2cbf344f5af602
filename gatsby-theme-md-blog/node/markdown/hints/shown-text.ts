import type { Element, Nodes, Root, Text } from "hast";
import type { Html } from "mdast";
import { walk } from "../tree/walk.js";

/** The source of a block, with all that does not reach the reader as typed overwritten by `HIDDEN`. */
export interface ShownText {
  /** Where it starts in the body. */
  offset: number;
  text: string;
  /** Whether it is a block of HTML, in which no Markdown is read. */
  isHtml?: boolean;
}

/** Stands for code, for markup that was understood and for what was escaped. */
export const HIDDEN = "\uFFFC";

const INLINE =
  /^(a|abbr|b|br|cite|del|em|font|i|img|input|ins|mark|q|s|small|span|strong|sub|sup|u|code|kbd|samp|tt|var)$/;
const LITERAL = /^(code|kbd|samp|tt|var|pre|xmp|script|style|textarea|template|noscript|iframe|svg|math)$/;
const LITERAL_CLASS = /math|katex|mermaid|highlight/;
/** Every pattern needs one of these, and most blocks have none. */
const SIGNS = /[*{|`]|\][ ([（]|\[\^|\)\[|~~|^\s*(#|(import|export|[->]|1\.) )|(^|\s)_/m;
const ESCAPE = /\\[!-/:-@[-`{-~]/g;
const NOT_TEXT = new RegExp(
  `<!--[^]*?(?:-->|$)|<(${LITERAL.source.slice(2, -2)})\\b[^]*?(?:</\\1\\s*>|$)|<(\\w+)[^<>]*class="[^"<>]*(?:${LITERAL_CLASS.source})[^]*?(?:</\\2>|$)|<[a-z/!?](?:"[^"<]*"|[^<>"])*>?`,
  "gi",
);
/** How far past the last node a text with no position is looked for. */
const NEARBY = 100;

/** Code and the like, whose text is meant as it stands. */
export function isLiteral({ tagName, properties }: Element): boolean {
  return LITERAL.test(tagName) || LITERAL_CLASS.test(String(properties.className ?? ""));
}

/** Its place in the body. A step that splits a text may leave the parts with none. */
function rangeOf({ value, position }: Text, body: string, cursor: number): [number, number] | undefined {
  // Text that the HTML parser has joined to a line break between blocks may lack either end.
  // Whatever its type says, a text that hast-util-raw has joined may have one end alone.
  const [start, end] = [position?.start?.offset, position?.end?.offset];
  if (start !== undefined && end !== undefined && start >= cursor) return [start, end];
  const at = value.trim() ? body.slice(cursor, cursor + value.length + NEARBY).indexOf(value) : -1;
  return at < 0 ? undefined : [cursor + at, cursor + at + value.length];
}

/** Each block whose text may hold markup. It is cut from the source, where an escape can still be seen. */
export function shownTexts(tree: Root, body: string, htmlBlocks: Html[]): ShownText[] {
  const blocks: ShownText[] = [];
  let ranges: [number, number][] = [];
  let hasSign = false;
  let cursor = 0;
  let block: Nodes | undefined;

  const isInHtml = (at: number): boolean =>
    htmlBlocks.some(({ position }) => (position?.start.offset ?? 0) <= at && at < (position?.end.offset ?? 0));

  function endBlock(): void {
    const offset = ranges[0]?.[0];
    if (hasSign && offset !== undefined && !isInHtml(offset + 1)) {
      const parts = ranges.map(
        ([start, end], at) =>
          body.slice(ranges[at - 1]?.[1] ?? start, start).replace(/./g, HIDDEN) + body.slice(start, end),
      );
      blocks.push({ offset, text: parts.join("").replace(ESCAPE, HIDDEN + HIDDEN) });
    }
    [ranges, hasSign] = [[], false];
  }

  walk<Nodes>(tree, (node, ancestors) => {
    if (node.type === "element") {
      if (!INLINE.test(node.tagName)) endBlock();
      const edge = node.position?.[isLiteral(node) ? "end" : "start"]?.offset ?? cursor;
      // Footnotes are not in the order of the source.
      cursor = ranges.length ? Math.max(cursor, edge) : edge;
      return !isLiteral(node);
    }
    if (node.type !== "text") return false;
    const parent = ancestors.findLast((one) => one.type !== "element" || !INLINE.test(one.tagName));
    if (parent !== block) endBlock();
    block = parent;
    hasSign ||= SIGNS.test(node.value);
    const range = node.value === "\n" ? undefined : rangeOf(node, body, cursor);
    if (!range) return false;
    ranges.push(range);
    cursor = range[1];
    return false;
  });
  endBlock();
  return blocks;
}

/** The same for a block of HTML, whose texts do not keep their places in the HTML tree. */
export function shownInHtml({ value, position }: Html, body: string): ShownText[] {
  const offset = position?.start.offset;
  if (offset === undefined) return [];
  const masked = value.replace(NOT_TEXT, (tag) => tag.replace(/./g, HIDDEN)).replace(ESCAPE, HIDDEN + HIDDEN);
  if (!SIGNS.test(masked)) return [];
  const [parsed, shown] = [value.split("\n"), masked.split("\n")];
  // In a list or a quote, each line of the source has a prefix that the node has not.
  const lines = body
    .slice(offset, position?.end.offset)
    .split("\n")
    .map((line, at) => (line.endsWith(parsed[at] ?? "") ? (shown[at] ?? "") : "").padStart(line.length));
  return [{ offset, text: lines.join("\n"), isHtml: true }];
}
