import { lookOf } from "../looks/index.js";
import type { Settings } from "../options/settings.js";

/** The colours of the cards and of the generated icon. */
export interface Palette {
  background: string;
  color: string;
  accent: string;
}

export function paletteOf(settings: Settings): Palette {
  const { tokens, card, colorScheme } = lookOf(settings);
  const scheme = colorScheme === "auto" ? card.scheme : colorScheme;
  const {
    background = tokens.colorBackground[scheme],
    color = (scheme === card.scheme && card.ink) || tokens.colorText[scheme],
    accent = tokens.colorAccent[scheme],
  } = settings.socialCards || {};
  return { background, color, accent };
}
