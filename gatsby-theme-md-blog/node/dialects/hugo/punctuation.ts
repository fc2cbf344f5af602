import { withGuillemets, type Punctuate } from "../punctuation.js";

const SPACE = /\s/;
const SIGN = /[\p{P}\p{S}]/u;

/** CommonMark's "flanking". */
const leansOn = (inner: string, outer: string): boolean =>
  !SPACE.test(inner) && (!SIGN.test(inner) || SPACE.test(outer) || SIGN.test(outer));

/** goldmark leaves a double quote straight where its neighbours do not tell whether it opens or closes. */
export function punctuation(): Punctuate {
  let open = 0;
  return (mark, usual, text, at) => {
    if (mark !== '"') return withGuillemets(mark, usual, text, at);
    const [before = " ", after = " ", next = " "] = [text[at - 1], text[at + 1], text[at + 2]];
    const [opens, closes] = [leansOn(after, before), leansOn(before, after)];
    if (opens && !closes) {
      open++;
      return "“";
    }
    if (!open || !closes || (opens && !(/[!-/:-@]/.test(after) && /[\s!-/:-@]/.test(next)))) return mark;
    open--;
    return "”";
  };
}
