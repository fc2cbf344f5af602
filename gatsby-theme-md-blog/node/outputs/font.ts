import { createRequire } from "node:module";
import type { Font } from "fontkit";

const require = createRequire(import.meta.url);

/** The package splits the font by script. */
export const SUBSETS = ["latin", "latin-ext", "vietnamese", "cyrillic", "cyrillic-ext", "greek"];

export type Weight = 400 | 600;

export function fontFile(subset: string, weight: Weight): string {
  return require.resolve(`@fontsource/source-serif-4/files/source-serif-4-${subset}-${weight}-normal.woff`);
}

const opened = new Map<string, Font>();

function open(subset: string): Font {
  const font = opened.get(subset) ?? (require("fontkit").openSync(fontFile(subset, 600)) as Font);
  opened.set(subset, font);
  return font;
}

/** The part of the bundled font that has this character. */
export function fontWith(character: string): Font | undefined {
  const subset = SUBSETS.find((name) => open(name).hasGlyphForCodePoint(character.codePointAt(0) ?? 0));
  return subset ? open(subset) : undefined;
}

/** Whether the bundled font has every character. For ASCII it is not even opened. */
export function canDraw(text: string): boolean {
  return (text.match(/[^ -~]/gu) ?? []).every(fontWith);
}
