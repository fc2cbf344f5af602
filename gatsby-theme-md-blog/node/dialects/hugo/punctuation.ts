import { leansOn, withGuillemets, type Punctuate } from "../punctuation.js";

/**
 * Hugo's marks, but the theme decides which way a quote faces: Hugo turns some the wrong way, as in ’tea’.
 * As in Hugo, a pair of double quotes stays straight unless the first clearly opens: `叫"茶"`.
 */
export function punctuation(): Punctuate {
  let isCurled = true;
  return (mark, usual, around, place) => {
    if (mark === "'") return usual;
    if (mark !== '"') return withGuillemets(mark, usual, around, place);
    const [after = " "] = around.rest;
    if (usual === "“") isCurled = leansOn(after, around.before) && !leansOn(around.before, after);
    return isCurled ? usual : mark;
  };
}
