import type { Look } from "../../looks/look.js";
import type { Palette } from "../palette.js";

export const CARD_WIDTH = 1200;
export const CARD_HEIGHT = 630;

/** The words on a card, from top to bottom. Any may be empty. */
export interface Card {
  heading: string;
  title: string;
  footer: string;
}

export const WEIGHTS = { heading: 600, title: 600, footer: 400 } as const;

/** The site's font files that each text of a card needs. */
export type CardFonts = Record<keyof Card, string[]>;

/** What the process that draws is sent. */
export interface CardJob {
  palette: Palette;
  layout: Look["card"];
  /** Each card is written here and then renamed, because a card that exists is never drawn again. */
  temp: string;
  cards: { file: string; card: Card; fonts: CardFonts }[];
}
