import type { Look } from "../../looks/look.js";
import { fontWith } from "../font.js";
import type { Palette } from "../palette.js";

/** The whole square, for iOS, which rounds the corners itself. */
export const TILE: Look["icon"] = { outline: "M0 0h64v64H0z", middle: 32 };
const LETTER = { width: 40, height: 31 };

/** An outline and not text, so that it needs no font where it is shown. */
function letterPath(title: string, middle: number): string {
  const [initial = ""] = /[\p{L}\p{N}]/u.exec(title.normalize("NFC").toUpperCase()) ?? [];
  // A pilcrow stands in for a script that the font lacks.
  const letter = initial && fontWith(initial) ? initial : "¶";
  const outline = fontWith(letter)?.glyphForCodePoint(letter.codePointAt(0) ?? 0).path;
  if (!outline) return "";
  const { minX, maxX, minY, maxY } = outline.bbox;
  const scale = Math.min(LETTER.width / (maxX - minX), LETTER.height / (maxY - minY));
  return outline
    .translate(-(minX + maxX) / 2, -(minY + maxY) / 2)
    .scale(scale, -scale)
    .translate(32, middle)
    .toSVG();
}

/** An SVG icon of the title's first letter. */
export function monogram(title: string, { accent, background }: Palette, { outline, middle }: Look["icon"]): string {
  const paths = `<path d="${outline}" fill="${accent}"/><path d="${letterPath(title, middle)}" fill="${background}"/>`;
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 64 64">${paths}</svg>\n`;
}
