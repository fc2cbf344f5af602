import { createCanvas, GlobalFonts, Path2D, type SKRSContext2D } from "@napi-rs/canvas";
import { fontFile, SUBSETS, type Weight } from "../font.js";
import type { Palette } from "../palette.js";
import { CARD_HEIGHT, CARD_WIDTH, type Card } from "./card.js";
import { clampLines, wrapLines } from "./wrap-lines.js";

const RIBBON = { left: 96, width: 64, length: 128, notch: 24 };
const TEXT_X = 96;
const TEXT_WIDTH = 1008;
const HEADING_X = RIBBON.left + RIBBON.width + 28;
const TITLE_MIDDLE = 326;
const TITLE_HEIGHT = 320;
const TITLE_SIZES = [92, 76, 64, 54];
const LINE_HEIGHT = 1.14;

function registerFont(weight: Weight): string {
  const families = SUBSETS.map((subset) => {
    const family = `card-${subset}-${weight}`;
    if (!GlobalFonts.registerFromPath(fontFile(subset, weight), family)) throw new Error(`cannot load ${family}`);
    return `"${family}"`;
  });
  return families.join(", ");
}

/** A plain sheet with the theme's ribbon. Flat colour costs next to nothing, to draw or to encode. */
function paintSheet(pen: SKRSContext2D, { background, accent }: Palette): void {
  pen.fillStyle = background;
  pen.fillRect(0, 0, CARD_WIDTH, CARD_HEIGHT);
  pen.fillStyle = accent;
  pen.fillRect(0, CARD_HEIGHT - 22, CARD_WIDTH, 22);
  const { left, width, length, notch } = RIBBON;
  pen.fill(new Path2D(`M${left} 0h${width}v${length}l${-width / 2} ${-notch}l${-width / 2} ${notch}z`));
}

/** Gives a function from a card to its JPEG, which encodes several times faster than a PNG. */
export function createPainter(palette: Palette): (card: Card) => Buffer {
  const [regular, bold] = [registerFont(400), registerFont(600)];
  const canvas = createCanvas(CARD_WIDTH, CARD_HEIGHT);
  const pen = canvas.getContext("2d");
  const fits = (line: string, left = TEXT_X): boolean => left + pen.measureText(line).width <= TEXT_X + TEXT_WIDTH;

  function paintLine(text: string, font: string, left: number, baseline: number): void {
    pen.font = font;
    const fitsHere = (line: string): boolean => fits(line, left);
    const [line = ""] = fitsHere(text) ? [text] : clampLines(wrapLines(text, fitsHere), 1, fitsHere);
    pen.fillText(line, left, baseline);
  }

  function paintTitle(title: string): void {
    for (const size of TITLE_SIZES) {
      pen.font = `${size}px ${bold}`;
      const step = Math.round(size * LINE_HEIGHT);
      const most = Math.floor(TITLE_HEIGHT / step);
      const wrapped = wrapLines(title, fits);
      const keepsWordsWhole = wrapped.join(" ") === title;
      if ((wrapped.length > most || !keepsWordsWhole) && size !== TITLE_SIZES.at(-1)) continue;
      const lines = clampLines(wrapped, most, fits);
      const firstBaseline = Math.round(TITLE_MIDDLE - (lines.length * step) / 2 + size * 0.82);
      lines.forEach((line, at) => pen.fillText(line, TEXT_X, firstBaseline + at * step));
      return;
    }
  }

  return ({ heading, title, footer }) => {
    // The canvas replays all that was ever drawn on it, unless it is reset.
    pen.reset();
    paintSheet(pen, palette);
    pen.fillStyle = palette.color;
    paintLine(heading, `40px ${bold}`, HEADING_X, 96);
    paintTitle(title);
    pen.globalAlpha = 0.72;
    paintLine(footer, `34px ${regular}`, TEXT_X, 550);
    return canvas.encodeSync("jpeg", 88);
  };
}
