import type { Glyph } from "fontkit";
import { loadSharp } from "../../assets/images/sharp.js";
import { memoized } from "../../fs/memoize.js";
import { fontWith, type Weight } from "../font.js";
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

/** Lays out glyphs, with kerning and ligatures between neighbours that come from the same file of the font. */
function shape(text: string, weight: Weight): Word {
  const word: Word = { glyphs: [], width: 0 };
  const characters = [...text];
  while (characters.length) {
    const font = fontWith(characters[0] ?? "", weight);
    const end = characters.findIndex((character) => fontWith(character, weight) !== font);
    const stretch = characters.splice(0, end < 0 ? characters.length : end).join("");
    if (!font) continue;
    const { unitsPerEm } = font;
    const { glyphs, positions } = font.layout(stretch);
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

/** Sets text in one weight. Each word is shaped once, and each glyph drawn once a size, however many cards have it. */
export function createLettering(weight: Weight): Lettering {
  const words = new Map<string, Word>();
  const drawings = new Map<Glyph, Map<number, Promise<Letter | undefined>>>();
  const wordsOf = (text: string): Word[] =>
    text.split(/(?= )/).map((word) => memoized(words, word, () => shape(word, weight)));

  async function lettersOf(text: string, size: number): Promise<Letter[]> {
    const letters: Letter[] = [];
    let start = 0;
    for (const { glyphs, width } of wordsOf(text)) {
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

  return { lettersOf, widthOf: (text, size) => size * wordsOf(text).reduce((sum, { width }) => sum + width, 0) };
}
