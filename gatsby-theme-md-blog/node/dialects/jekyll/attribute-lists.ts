import { matchHere, textBefore, type Syntax } from "../tags/syntax.js";
import { endOf } from "../text/search.js";
import { kramdownBraces } from "./kramdown.js";

/** kramdown's `{: }`, put where the theme's braces go, and its `{::comment}`. */
export const attributeList: Syntax = (place) => {
  const { text, start, line, search } = place;
  const [all, inside = ""] = matchHere(place, /^\{:((?:[^{}\n]|\}\{:)*)\}/) ?? [];
  if (!all) return undefined;
  const end = start + all.length;
  const commentEnd = inside === ":comment" && search("\\{:/(comment)?\\}", end);
  if (commentEnd) return { edits: [{ start, end: endOf(commentEnd), text: "" }], end: endOf(commentEnd) };
  let braces = kramdownBraces(inside.replaceAll("}{:", " "));
  if (braces === undefined) return undefined;

  const above = text.slice(Math.max(start - 200, 0), start);
  // `{:toc}` replaces the list item above it, and the theme has a table of contents of its own.
  const placeholder = inside.trim() === "toc" && /(?<=^|\n) *([-*+]|1\.) .*\n\s*$/.exec(above)?.[0];
  if (placeholder) return { edits: [{ start: start - placeholder.length, end, text: "" }], end };

  const opensBlock = start === line.textStart && /(^|\n[ \t>]*\n)[ \t>]*$/.test(above);
  if (opensBlock && braces && /^[ \t]*\n *(?!```|~~~)\S/.test(text.slice(end, end + 20))) {
    const blockEnd = search("\\n[ \\t]*(\\n|$)|\\n(?<=\\n#.{0,300}\\n)", end + 1)?.index ?? text.length;
    const below = { start: blockEnd, end: blockEnd, text: `\n${line.prefix}${braces}` };
    return { edits: [{ start, end, text: "" }, below], end };
  }
  // Elsewhere the theme's braces would show as text.
  const isOwnLine = start === line.textStart && !opensBlock && /^[ \t]*(\n|$)/.test(text.slice(end, end + 20));
  if (!isOwnLine && !/^#|[)\]`*_~]$/.test(textBefore(place))) braces = "";
  return { edits: [{ start, end, text: braces }], end };
};

/** The same with the colon kept, by which later steps tell these braces from those that kramdown showed as text. */
export const markedAttributeList: Syntax = (place) => {
  const found = attributeList(place);
  return found && { ...found, edits: found.edits.map((edit) => ({ ...edit, text: edit.text.replace("{", "{:") })) };
};
