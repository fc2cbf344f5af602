import { createRequire } from "node:module";
import type { Font } from "fontkit";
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

function open(file: string): Font {
  return memoized(opened, file, () => require("fontkit").openSync(require.resolve(file)) as Font);
}

/** The bundled font that has this character. */
export function fontWith(character: string, weight: Weight = 600): Font | undefined {
  const file = FILES[weight].find((name) => open(name).hasGlyphForCodePoint(character.codePointAt(0) ?? 0));
  return file ? open(file) : undefined;
}

/** Whether the bundled fonts have every character. For ASCII they are not even opened. */
export function canDraw(text: string): boolean {
  return (text.match(/[^ -~]/gu) ?? []).every((character) => fontWith(character));
}
