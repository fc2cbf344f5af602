import type { Settings } from "../options/settings.js";

/** The colours of the cards and of the generated icon. */
export interface Palette {
  background: string;
  color: string;
  accent: string;
}

export function paletteOf({ socialCards }: Settings): Palette {
  const { background = "#fbf8f2", color = "#26221d", accent = "#b23a1e" } = socialCards || {};
  return { background, color, accent };
}
