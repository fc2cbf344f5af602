// hexo-renderer-markdown-it, where it differs from Hexo's default renderer.
import { everyMark, type Punctuate } from "../punctuation.js";
import type { Quirk } from "../quirks.js";

export const MARKS = /["']|-{2,}|[?!]?\.{2,}|\((?:c|r|tm)\)|\+-|,{2,}|[?!]{4,}/gi;
const SIGNS: Record<string, string> = { "(c)": "©", "(r)": "®", "(tm)": "™", "+-": "±", "---": "—" };

/** Its typographer. */
export const punctuate: Punctuate = (mark, usual, around) => {
  if (mark === '"' || mark === "'") return everyMark(mark, usual, around);
  // `--help` stays.
  if (mark === "--") return /\s/.test(around.before) === /^(\s|$)/.test(around.rest) ? "–" : mark;
  if (mark.endsWith(".")) return mark.startsWith(".") ? "…" : `${mark.charAt(0)}..`;
  if (/[?!]/.test(mark)) return mark.slice(-1).repeat(3);
  return mark.startsWith(",") ? "," : (SIGNS[mark.toLowerCase()] ?? mark);
};

/** It links `setup.sh` and `README.md` too, so the rule is not followed. */
export const bareDomain: Quirk = {
  types: ["text"],
  find: ({ written, isInLink }) =>
    !isInLink &&
    /(?<![\w@./:-])(?:[a-z\d-]{1,63}\.){1,5}(?:com|net|org|edu|gov|io|md|sh|py)(?![\w-]|\.\w)/i.exec(written),
  did: "made a link of this name",
  here: "it is text",
};
