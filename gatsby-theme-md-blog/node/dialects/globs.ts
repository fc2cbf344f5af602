import type { Body } from "../scanning/body.js";
import { editProse } from "./tags/edits.js";

const TWO_GLOBS = String.raw`\*(?<=[\u2e80-\ud7ff]\*)\.[a-z][^*\n]{1,40}\*(?=\.[a-z])`;

/** The stars of `有*.asp或*.php` were text to the generator. The theme's looser rule for CJK would pair them. */
export const keepGlobs = (body: Body): Body => editProse(body, TWO_GLOBS, (written) => written.replaceAll("*", "\\*"));
