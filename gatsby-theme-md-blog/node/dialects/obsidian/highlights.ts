import type { Body } from "../../scanning/body.js";
import { applyEdits, type Edit } from "../tags/edits.js";
import { scanWords } from "./words.js";

/** `==marked==`, within a paragraph or a table's cell. `a == b` is not. */
export function markHighlights(body: Body): Body {
  const { text } = body;
  if (!text.includes("==")) return body;
  const edits: Edit[] = [];
  const tagAt = (start: number, tag: string): Edit => ({ start, end: start + 2, text: tag });
  let opening: number | undefined;
  scanWords(text, {
    pattern: "(?<!=)==(?!=)|\\|",
    onLine({ continuesParagraph }) {
      if (!continuesParagraph) opening = undefined;
    },
    onMatch({ 0: sign, index }, { textStart }) {
      if (sign === "|") {
        if (text[textStart] === "|") opening = undefined;
      } else if (opening !== undefined && /\S/.test(text.charAt(index - 1))) {
        edits.push(tagAt(opening, "<mark>"), tagAt(index, "</mark>"));
        opening = undefined;
      } else if (/\S/.test(text.charAt(index + 2))) opening = index;
      return undefined;
    },
  });
  return applyEdits(body, edits);
}
