import { matchHere, textBefore, type Syntax } from "../tags/syntax.js";
import { endOf } from "../../scanning/search.js";
import { kramdownBraces } from "./kramdown.js";

/** Moves kramdown's `{: .class}` to where the theme reads attributes, with this `opening`, and removes `{::comment}`. */
export const attributeList =
  (opening: "{" | "{:"): Syntax =>
  (place) => {
    const { text, start, line, search } = place;
    const [all, inside = ""] = matchHere(place, /^\{:((?:[^{}\n]|\}\{:)*)\}/) ?? [];
    if (!all) return undefined;
    const end = start + all.length;
    const commentEnd = inside === ":comment" && search("\\{:/(comment)?\\}", end);
    if (commentEnd) return { edits: [{ start, end: endOf(commentEnd), text: "" }], end: endOf(commentEnd) };
    let braces = kramdownBraces(inside.replaceAll("}{:", " "), opening);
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
