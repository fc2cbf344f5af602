import { fontWith } from "../font.js";
import type { Palette } from "../palette.js";

const RIBBON = "M5 0h54v64L32 52 5 64z";
/** The place of the letter on the ribbon. */
const LETTER = { x: 32, y: 26, width: 40, height: 31 };

/** An outline and not text, so that it needs no font where it is shown. */
function letterPath(title: string): string {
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
    .translate(LETTER.x, LETTER.y)
    .toSVG();
}

/** An SVG icon of the title's first letter on the theme's ribbon. */
export function monogram(title: string, { accent, background }: Palette): string {
  const ribbon = `<path d="${RIBBON}" fill="${accent}"/>`;
  const letter = `<path d="${letterPath(title)}" fill="${background}"/>`;
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 64 64">${ribbon}${letter}</svg>\n`;
}
