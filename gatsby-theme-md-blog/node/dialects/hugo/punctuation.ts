import { leansOn, withGuillemets, type Punctuate } from "../punctuation.js";

/** What may follow a closing quote that has no space beside it: a sign, and then another or the end of a word. */
const ENDS_CLAUSE = /^[!-#%-*,-/:;?@[-\]_{}](?:$|[\s!-/:-@[-`{-~])/;
const DECADE = /^\d\ds(?:$|[\s\p{P}\p{S}])/u;
const CONTRACTION = /^(?:[smtd]|ve|ll|re)(?:$|[\s!-/:-@[-`{-~])/;

const isApostrophe = (before: string, rest: string): boolean =>
  (/[\s\p{P}]/u.test(before) && /^[tenl]/.test(rest)) || (/[\p{L}\p{Nd}]/u.test(before) && /^\p{L}/u.test(rest));

/** goldmark judges a quote by its neighbours in the source, and leaves it straight where they do not tell. */
export function punctuation(): Punctuate {
  const open = { '"': 0, "'": 0 };
  return (mark, usual, around, place) => {
    if (mark !== '"' && mark !== "'") return withGuillemets(mark, usual, around, place);
    const { before, rest } = around;
    // A run of one kind of quote is judged as a whole.
    const after = [...rest].find((character) => character !== mark) ?? " ";
    const [opens, closes] = [leansOn(after, before), leansOn(before, after)];
    const isSingle = mark === "'";
    if (isSingle && isApostrophe(before, rest)) return "’";
    if (opens && !closes) {
      if (isSingle && (DECADE.test(rest) || CONTRACTION.test(rest))) return "’";
      open[mark]++;
      return isSingle ? "‘" : "“";
    }
    // `the Smiths' house`, but not at the end of a line.
    if (isSingle && /^(?:\D.|\D\n|[^\0-\x7f])/u.test(rest) && !rest.startsWith("\n")) return "’";
    if (!open[mark] || !closes || (opens && !ENDS_CLAUSE.test(rest))) return mark;
    // The inches of `"a screen of 21""`.
    if (!isSingle && rest.startsWith(mark) && /\d/.test(before)) return mark;
    open[mark]--;
    return isSingle ? "’" : "”";
  };
}
