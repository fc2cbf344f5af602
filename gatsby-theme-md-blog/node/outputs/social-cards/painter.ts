import type { Look } from "../../looks/look.js";
import type { Palette } from "../palette.js";
import { CARD_HEIGHT, CARD_WIDTH, WEIGHTS, type Card, type CardFonts } from "./card.js";
import { isRightToLeft } from "./direction.js";
import { createLetterings, stencilOf, type Lettering } from "./lettering.js";
import { TwoInkPng } from "./two-ink-png.js";
import { clampLines, piecesOf, wrapLines } from "./wrap-lines.js";

const TEXT_LEFT = 96;
const TEXT_RIGHT = CARD_WIDTH - TEXT_LEFT;
const HEADING = { size: 40, baseline: 96 };
const FOOTER = { size: 34, left: TEXT_LEFT, baseline: 550 };
const TITLE = { sizes: [92, 76, 64, 54], lineHeight: 1.14, middle: 326, height: 320 };
/** For a title in the site's fonts: CJK characters fill their square, and Arabic reaches far above and below. */
const OPEN_LINE_HEIGHT = 1.36;

const fitsIn = (font: Lettering, size: number, left: number) => (line: string) =>
  left + font.widthOf(line, size) <= TEXT_RIGHT;

/** Gives a function from a card to its PNG. Await one card before asking for the next. */
export async function createPainter(
  palette: Palette,
  { ornament, headingLeft }: Look["card"],
): Promise<(card: Card, fonts: CardFonts) => Promise<Buffer>> {
  const [regular, bold] = [createLetterings(WEIGHTS.footer), createLetterings(WEIGHTS.title)];
  const picture = new TwoInkPng(CARD_WIDTH, CARD_HEIGHT, palette);
  picture.stamp(await stencilOf(ornament, CARD_WIDTH, CARD_HEIGHT), 0, 0, "accent");
  const blank = picture.rows.slice();
  /** A card whose title runs from right to left is laid out as in a mirror. */
  let isMirrored = false;

  async function paintLine(text: string, font: Lettering, place: typeof FOOTER, opacity = 1): Promise<void> {
    const fits = fitsIn(font, place.size, place.left);
    const [line = ""] = fits(text) ? [text] : clampLines(wrapLines(text, fits), 1, fits);
    const start = isMirrored ? Math.round(CARD_WIDTH - place.left - font.widthOf(line, place.size)) : place.left;
    for (const { stencil, left, top } of await font.lettersOf(line, place.size)) {
      picture.stamp(stencil, start + left, place.baseline + top, "color", opacity);
    }
  }

  /** Sets the title in the largest size at which it fits with its words whole. */
  async function paintTitle(title: string, files: string[]): Promise<void> {
    const font = bold(title, files);
    for (const size of TITLE.sizes) {
      const fits = fitsIn(font, size, TEXT_LEFT);
      const step = Math.round(size * (files.length ? OPEN_LINE_HEIGHT : TITLE.lineHeight));
      const most = Math.floor(TITLE.height / step);
      const wrapped = wrapLines(title, fits);
      if (
        (wrapped.length > most || !piecesOf(title).every((piece) => fits(piece.trim()))) &&
        size !== TITLE.sizes.at(-1)
      )
        continue;
      const lines = clampLines(wrapped, most, fits);
      const first = Math.round(TITLE.middle - (lines.length * step) / 2 + size * 0.82);
      for (const [at, line] of lines.entries()) {
        await paintLine(line, font, { size, left: TEXT_LEFT, baseline: first + at * step });
      }
      return;
    }
  }

  return async ({ heading, title, footer }, fonts) => {
    isMirrored = isRightToLeft(title);
    picture.rows.set(blank);
    if (isMirrored) picture.mirror();
    await paintLine(heading, bold(heading, fonts.heading), { ...HEADING, left: headingLeft });
    await paintTitle(title, fonts.title);
    await paintLine(footer, regular(footer, fonts.footer), FOOTER, 0.75);
    return picture.encode();
  };
}
