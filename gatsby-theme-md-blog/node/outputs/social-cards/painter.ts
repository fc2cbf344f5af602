import { createCanvas, GlobalFonts, Path2D } from "@napi-rs/canvas";
import { fontFile, SUBSETS, type Weight } from "../font.js";
import type { Palette } from "../palette.js";
import { CARD_HEIGHT, CARD_WIDTH, type Card } from "./card.js";
import { TwoInkPng, type Stencil } from "./two-ink-png.js";
import { clampLines, wrapLines } from "./wrap-lines.js";

/** The theme's ribbon at the top, and a band along the foot. */
const ORNAMENT = `M96 0h64v128l-32-24l-32 24z M0 608H${CARD_WIDTH}V${CARD_HEIGHT}H0z`;
const TEXT_LEFT = 96;
const TEXT_RIGHT = CARD_WIDTH - TEXT_LEFT;
const HEADING = { size: 40, left: 188, baseline: 96 };
const FOOTER = { size: 34, left: TEXT_LEFT, baseline: 550 };
const TITLE = { sizes: [92, 76, 64, 54], lineHeight: 1.14, middle: 326, height: 320 };
/** Room for the part of a letter that reaches out of its line, such as the tail of a j. */
const OVERHANG = 16;

function registerFont(weight: Weight): string {
  const families = SUBSETS.map((subset) => {
    const family = `card-${subset}-${weight}`;
    if (!GlobalFonts.registerFromPath(fontFile(subset, weight), family)) throw new Error(`cannot load ${family}`);
    return `"${family}"`;
  });
  return families.join(", ");
}

function ornament(): Stencil {
  const pen = createCanvas(CARD_WIDTH, CARD_HEIGHT).getContext("2d");
  pen.fill(new Path2D(ORNAMENT));
  return pen.getImageData(0, 0, CARD_WIDTH, CARD_HEIGHT);
}

/** Gives a function from a card to its PNG. */
export function createPainter(palette: Palette): (card: Card) => Buffer {
  const [regular, bold] = [registerFont(400), registerFont(600)];
  const picture = new TwoInkPng(CARD_WIDTH, CARD_HEIGHT, palette);
  picture.stamp(ornament(), 0, 0, "accent");
  const blank = picture.rows.slice();
  const pen = createCanvas(CARD_WIDTH, 140).getContext("2d");
  const fitsFrom = (left: number) => (line: string) => left + pen.measureText(line).width <= TEXT_RIGHT;

  function paintLine(text: string, font: string, { size, left, baseline }: typeof HEADING, opacity = 1): void {
    // The canvas replays all that was ever drawn on it, unless it is reset.
    pen.reset();
    pen.font = `${size}px ${font}`;
    pen.globalAlpha = opacity;
    const fits = fitsFrom(left);
    const [line = ""] = fits(text) ? [text] : clampLines(wrapLines(text, fits), 1, fits);
    const ascent = Math.ceil(size * 1.1);
    pen.fillText(line, OVERHANG, ascent);
    const width = Math.ceil(pen.measureText(line).width) + 2 * OVERHANG;
    picture.stamp(pen.getImageData(0, 0, width, Math.ceil(size * 1.4)), left - OVERHANG, baseline - ascent, "color");
  }

  /** In the largest size at which it fits with its words whole. */
  function paintTitle(title: string): void {
    const fits = fitsFrom(TEXT_LEFT);
    for (const size of TITLE.sizes) {
      pen.font = `${size}px ${bold}`;
      const step = Math.round(size * TITLE.lineHeight);
      const most = Math.floor(TITLE.height / step);
      const wrapped = wrapLines(title, fits);
      if ((wrapped.length > most || wrapped.join(" ") !== title) && size !== TITLE.sizes.at(-1)) continue;
      const lines = clampLines(wrapped, most, fits);
      const first = Math.round(TITLE.middle - (lines.length * step) / 2 + size * 0.82);
      lines.forEach((line, at) => paintLine(line, bold, { size, left: TEXT_LEFT, baseline: first + at * step }));
      return;
    }
  }

  return ({ heading, title, footer }) => {
    picture.rows.set(blank);
    paintLine(heading, bold, HEADING);
    paintTitle(title);
    paintLine(footer, regular, FOOTER, 0.75);
    return picture.encode();
  };
}
