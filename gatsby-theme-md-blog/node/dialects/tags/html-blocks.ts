// Raw HTML that other Markdown parsers keep whole, and CommonMark cuts short or never ends.
import { endOf } from "../../scanning/search.js";
import type { Edit } from "./edits.js";
import { matchHere, type Syntax } from "./syntax.js";

export const VERBATIM_TAGS = "pre|script|style|textarea";

const BLANK_LINE = "\\n[ \\t>]*(?=\\n)";
/**
 * CommonMark's example 148 has the structure of any other `<pre>` in a table, so only its text can tell it apart: all
 * that follows the blank line is one emphasised phrase. Read as Markdown, that loses no code and leaves the table whole.
 */
const GOES_ON_AS_MARKDOWN = /^<pre>\n(?:.+\n)+\n([*_])\p{L}+(?: \p{L}+)*\1[.!?]\n$/u;

/** A blank line ends a block of HTML, even inside its `<pre>`. There it becomes an entity, and in a script it goes. */
export const blankLinesInHtml: Syntax = ({ text, start, line, search }) => {
  if (start !== line.textStart) return undefined;
  const edits: Edit[] = [];
  let end = start;
  for (let opening; (opening = search(`<(${VERBATIM_TAGS})(?=[\\s>])`, end));) {
    const closing = search(`</${opening[1]?.toLowerCase()}>`, opening.index);
    if (!closing || opening.index > (search(BLANK_LINE, end)?.index ?? Infinity)) break;
    const inner = text.slice(opening.index, closing.index);
    if (GOES_ON_AS_MARKDOWN.test(inner)) break;
    const newline = /^(script|style)$/i.test(opening[1] ?? "") ? "" : "&#10;";
    for (const { 0: blank, index } of inner.matchAll(
      new RegExp(`\\n(?:${line.prefix.trimEnd()})?[ \\t]*(?=\\n)`, "g"),
    )) {
      edits.push({ start: opening.index + index, end: opening.index + index + blank.length, text: newline });
    }
    end = endOf(closing);
  }
  return edits.length ? { edits, end } : undefined;
};

/** CommonMark takes all that follows `<script src="a.js" />` for the script. */
export const selfClosedVerbatim: Syntax = (place) => {
  const [tag, name] = matchHere(place, /^<(\w+)[^<>]*\/>/) ?? [];
  if (!tag || !name) return undefined;
  const end = place.start + tag.length;
  const isClosedLater = place.search(`<(/?)${name.toLowerCase()}[\\s>]`, end)?.[1];
  return { edits: isClosedLater ? [] : [{ start: end - 2, end, text: `></${name}>` }], end };
};
