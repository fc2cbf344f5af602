import { editProse } from "./tags/edits.js";
import type { Body } from "../scanning/body.js";

/** The neighbours of a mark in the source, markup included. */
export interface Around {
  /** One character. A space at the start of a block. */
  before: string;
  /** The next few characters, as far as the end of the block. */
  rest: string;
}

/** A mark's index in the text of its paragraph or cell. */
export interface InBlock {
  block: string;
  at: number;
}

/** Gives what takes the place of a mark. `usual` is the theme's choice. */
export type Punctuate = (mark: string, usual: string, around: Around, place: InBlock) => string;

const SIGNS: Record<string, string> = { "...": "…", "---": "—", "--": "–", '"': "”", "'": "’" };
const GUILLEMETS: Record<string, string> = { "<<": "«", ">>": "»" };

const SPACE = /\s/;
const SIGN = /[\p{P}\p{S}]/u;

/** Whether a mark can open or close the text on its `inner` side, by CommonMark's rule of "flanking". */
export const leansOn = (inner: string, outer: string): boolean =>
  !SPACE.test(inner) && (!SIGN.test(inner) || SPACE.test(outer) || SIGN.test(outer));

/** As SmartyPants: every quote curls, and `--`, `---` and `...` are always replaced, even in `--help`. */
export const everyMark: Punctuate = (mark, usual) =>
  usual === mark ? mark.replace(/\.\.\.|---?|["']/g, (sign) => SIGNS[sign] ?? sign) : usual;

export const withGuillemets: Punctuate = (mark, ...rest) => GUILLEMETS[mark] ?? everyMark(mark, ...rest);

/** Writes `<<Title>>` as «Title». CommonMark would take the inside for an HTML tag, and hide it. */
export function readGuillemets(body: Body): Body {
  return editProse(body, "<<[a-z][^<>=\\n]*>>", (written) => `«${written.slice(2, -2)}»`);
}
