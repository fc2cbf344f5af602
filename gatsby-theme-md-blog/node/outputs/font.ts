import fs from "node:fs";
import { createRequire } from "node:module";
import type { Font, FontCollection } from "fontkit";
import { stampOf } from "../fs/file-hash.js";
import { memoized } from "../fs/memoize.js";

const require = createRequire(import.meta.url);

export type Weight = 400 | 600;

/** The font comes as one file for each script. */
const SUBSETS = ["latin", "latin-ext", "vietnamese", "cyrillic", "cyrillic-ext", "greek"];

/** Last comes KaTeX's font, for the signs of mathematics. */
const filesOf = (weight: Weight): string[] => [
  ...SUBSETS.map((subset) => `@fontsource/source-serif-4/files/source-serif-4-${subset}-${weight}-normal.woff`),
  `katex/dist/fonts/KaTeX_Main-${weight === 600 ? "Bold" : "Regular"}.woff`,
];

const FILES = { 400: filesOf(400), 600: filesOf(600) };
const opened = new Map<string, Font>();

function read(file: string, weight: Weight): Font {
  const found = require("fontkit").openSync(file) as Font | FontCollection;
  const font = "fonts" in found ? (found.fonts[0] as Font) : found;
  // A variable font may be hair-thin by default. fontkit cannot vary a compressed one.
  return font.type === "TTF" && font.variationAxes.wght ? font.getVariation({ wght: weight }) : font;
}

/** Opens a file of the site's, again if it has changed. Of a collection it gives the first font. */
export function openFont(file: string, weight: Weight): Font {
  return memoized(opened, `${weight} ${stampOf(fs.statSync(file))} ${file}`, () => read(file, weight));
}

export const hasGlyph = (font: Font, character: string): boolean =>
  font.hasGlyphForCodePoint(character.codePointAt(0) ?? 0);

/** The bundled font that has this character, or else the first of `others` that has. */
export function fontWith(character: string, weight: Weight = 600, others: string[] = []): Font | undefined {
  for (const name of FILES[weight]) {
    const font = memoized(opened, name, () => read(require.resolve(name), weight));
    if (hasGlyph(font, character)) return font;
  }
  return others.map((file) => openFont(file, weight)).find((font) => hasGlyph(font, character));
}

/** The characters that the bundled fonts lack. For ASCII they are not even opened. U+200C only parts two letters. */
export function lackedIn(text: string): string[] {
  return [...new Set(text.match(/[^ -~\u200c]/gu))].filter((character) => !fontWith(character));
}
