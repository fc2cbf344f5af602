import type { Look } from "../../looks/look.js";
import { fontWith } from "../font.js";
import type { Palette } from "../palette.js";

/** The whole square, for iOS, which rounds the corners itself. */
export const TILE: Look["icon"] = { outline: "M0 0h64v64H0z", middle: 32 };
const LETTER = { width: 40, height: 31 };

export const initialOf = (title: string): string =>
  /[\p{L}\p{N}]/u.exec(title.normalize("NFC").toUpperCase())?.[0] ?? "";

/** An outline and not text, so that it needs no font where it is shown. */
function letterPath(initial: string, fonts: string[], middle: number): string {
  // A pilcrow stands in for a script that the fonts lack.
  const letter = initial && fontWith(initial, 600, fonts) ? initial : "¶";
  const outline = fontWith(letter, 600, fonts)?.glyphForCodePoint(letter.codePointAt(0) ?? 0).path;
  if (!outline) return "";
  const { minX, maxX, minY, maxY } = outline.bbox;
  const scale = Math.min(LETTER.width / (maxX - minX), LETTER.height / (maxY - minY));
  return outline
    .translate(-(minX + maxX) / 2, -(minY + maxY) / 2)
    .scale(scale, -scale)
    .translate(32, middle)
    .toSVG();
}

/** An SVG icon of the title's first letter, for which `fonts` are the site's font files. */
export function monogram(
  title: string,
  { accent, background }: Palette,
  { outline, middle }: Look["icon"],
  fonts: string[],
): string {
  const paths = `<path d="${outline}" fill="${accent}"/><path d="${letterPath(initialOf(title), fonts, middle)}" fill="${background}"/>`;
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 64 64">${paths}</svg>\n`;
}
