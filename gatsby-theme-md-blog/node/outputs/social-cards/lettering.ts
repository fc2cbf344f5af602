import type { Font, Glyph } from "fontkit";
import { loadSharp } from "../../assets/images/sharp.js";
import { digestOf } from "../../fs/digest.js";
import { memoized } from "../../fs/memoize.js";
import { fontWith, type Weight } from "../font.js";
import { isRightToLeft, stretchesOf, type Stretch } from "./direction.js";
import type { Stencil } from "./two-ink-png.js";

/** A glyph in its line. Lengths are in ems, from the start of the baseline. */
interface PlacedGlyph {
  glyph: Glyph;
  unitsPerEm: number;
  x: number;
  y: number;
}

interface Word {
  glyphs: PlacedGlyph[];
  width: number;
}

/** A stencil, and where its top left corner goes, in pixels from the start of the baseline. */
export interface Letter {
  stencil: Stencil;
  left: number;
  top: number;
}

/** Sets the lines of one text. */
export interface Lettering {
  widthOf(text: string, size: number): number;
  lettersOf(text: string, size: number): Promise<Letter[]>;
}

/** Fills an SVG path. */
export async function stencilOf(outline: string, width: number, height: number): Promise<Stencil> {
  const sharp = await loadSharp();
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}"><path d="${outline}"/></svg>`;
  return { width, height, alpha: await sharp(Buffer.from(svg)).extractChannel("alpha").raw().toBuffer() };
}

/** Cuts text where it passes from one font file to another. */
function byFont(text: string, weight: Weight, files: string[]): { font: Font; text: string }[] {
  const parts: { font: Font; text: string }[] = [];
  for (const character of text) {
    const last = parts.at(-1);
    const font = character === "\u200c" ? last?.font : fontWith(character, weight, files);
    if (last && last.font === font) last.text += character;
    else if (font) parts.push({ font, text: character });
  }
  return parts;
}

/** Lays out glyphs from the left, with kerning, ligatures and joins between neighbours from the same font file. */
function shape({ text, rtl }: Stretch, weight: Weight, files: string[]): Word {
  const word: Word = { glyphs: [], width: 0 };
  const parts = byFont(text, weight, files);
  for (const { font, text: part } of rtl ? parts.reverse() : parts) {
    const { unitsPerEm } = font;
    const { glyphs, positions } = font.layout(part, undefined, undefined, undefined, rtl ? "rtl" : "ltr");
    glyphs.forEach((glyph, at) => {
      const { xAdvance = 0, xOffset = 0, yOffset = 0 } = positions[at] ?? {};
      word.glyphs.push({ glyph, unitsPerEm, x: word.width + xOffset / unitsPerEm, y: -yOffset / unitsPerEm });
      word.width += xAdvance / unitsPerEm;
    });
  }
  return word;
}

async function draw({ glyph, unitsPerEm }: PlacedGlyph, size: number): Promise<Letter | undefined> {
  if (glyph.path.commands.length === 0) return undefined;
  const outline = glyph.path.scale(size / unitsPerEm, -size / unitsPerEm);
  const { minX, minY, maxX, maxY } = outline.bbox;
  const [left, top] = [Math.floor(minX), Math.floor(minY)];
  const [width, height] = [Math.ceil(maxX) - left, Math.ceil(maxY) - top];
  return { left, top, stencil: await stencilOf(outline.translate(-left, -top).toSVG(), width, height) };
}

/**
 * Gives the lettering of a text in one weight, with the site's font `files` that it needs. Each word is shaped once,
 * and each glyph drawn once a size, however many cards have it.
 */
export function createLetterings(weight: Weight): (text: string, files: string[]) => Lettering {
  const words = new Map<string, Word>();
  const drawings = new Map<Glyph, Map<number, Promise<Letter | undefined>>>();

  async function lettersOf(line: Word[], size: number): Promise<Letter[]> {
    const letters: Letter[] = [];
    let start = 0;
    for (const { glyphs, width } of line) {
      for (const placed of glyphs) {
        const sizes = memoized(drawings, placed.glyph, () => new Map<number, Promise<Letter | undefined>>());
        const letter = await memoized(sizes, size, () => draw(placed, size));
        if (!letter) continue;
        const [x, y] = [Math.round((start + placed.x) * size), Math.round(placed.y * size)];
        letters.push({ stencil: letter.stencil, left: x + letter.left, top: y + letter.top });
      }
      start += width;
    }
    return letters;
  }

  return (whole, files) => {
    const isRtl = isRightToLeft(whole);
    const fontsKey = digestOf(files);
    const wordsOf = (line: string): Word[] =>
      stretchesOf(line, isRtl).flatMap(({ text, rtl }) => {
        const shaped = text
          .split(/(?= )/)
          .map((word) =>
            memoized(words, `${fontsKey} ${rtl} ${word}`, () => shape({ text: word, rtl }, weight, files)),
          );
        return rtl ? shaped.reverse() : shaped;
      });
    return {
      lettersOf: (line, size) => lettersOf(wordsOf(line), size),
      widthOf: (line, size) => size * wordsOf(line).reduce((sum, { width }) => sum + width, 0),
    };
  };
}
