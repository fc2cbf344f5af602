import type { Look } from "../../looks/look.js";
import type { Palette } from "../palette.js";
import { CARD_HEIGHT, CARD_WIDTH, type Card } from "./card.js";
import { createLettering, stencilOf, type Lettering } from "./lettering.js";
import { TwoInkPng } from "./two-ink-png.js";
import { clampLines, wrapLines } from "./wrap-lines.js";

const TEXT_LEFT = 96;
const TEXT_RIGHT = CARD_WIDTH - TEXT_LEFT;
const HEADING = { size: 40, baseline: 96 };
const FOOTER = { size: 34, left: TEXT_LEFT, baseline: 550 };
const TITLE = { sizes: [92, 76, 64, 54], lineHeight: 1.14, middle: 326, height: 320 };

const fitsIn = (font: Lettering, size: number, left: number) => (line: string) =>
  left + font.widthOf(line, size) <= TEXT_RIGHT;

/** Gives a function from a card to its PNG. Await one card before asking for the next. */
export async function createPainter(
  palette: Palette,
  { ornament, headingLeft }: Look["card"],
): Promise<(card: Card) => Promise<Buffer>> {
  const [regular, bold] = [createLettering(400), createLettering(600)];
  const picture = new TwoInkPng(CARD_WIDTH, CARD_HEIGHT, palette);
  picture.stamp(await stencilOf(ornament, CARD_WIDTH, CARD_HEIGHT), 0, 0, "accent");
  const blank = picture.rows.slice();

  async function paintLine(text: string, font: Lettering, place: typeof FOOTER, opacity = 1): Promise<void> {
    const fits = fitsIn(font, place.size, place.left);
    const [line = ""] = fits(text) ? [text] : clampLines(wrapLines(text, fits), 1, fits);
    for (const { stencil, left, top } of await font.lettersOf(line, place.size)) {
      picture.stamp(stencil, place.left + left, place.baseline + top, "color", opacity);
    }
  }

  /** Sets the title in the largest size at which it fits with its words whole. */
  async function paintTitle(title: string): Promise<void> {
    for (const size of TITLE.sizes) {
      const fits = fitsIn(bold, size, TEXT_LEFT);
      const step = Math.round(size * TITLE.lineHeight);
      const most = Math.floor(TITLE.height / step);
      const wrapped = wrapLines(title, fits);
      if ((wrapped.length > most || wrapped.join(" ") !== title) && size !== TITLE.sizes.at(-1)) continue;
      const lines = clampLines(wrapped, most, fits);
      const first = Math.round(TITLE.middle - (lines.length * step) / 2 + size * 0.82);
      for (const [at, line] of lines.entries()) {
        await paintLine(line, bold, { size, left: TEXT_LEFT, baseline: first + at * step });
      }
      return;
    }
  }

  return async ({ heading, title, footer }) => {
    picture.rows.set(blank);
    await paintLine(heading, bold, { ...HEADING, left: headingLeft });
    await paintTitle(title);
    await paintLine(footer, regular, FOOTER, 0.75);
    return picture.encode();
  };
}
