import { colors, type Look } from "./look.js";
import { paper } from "./paper.js";

/** Neutral and sans-serif. */
export const clean: Look = {
  tokens: {
    ...paper.tokens,
    colorBackground: colors("#ffffff", "#141414"),
    colorSurface: colors("#f4f4f4", "#222222"),
    colorBorder: colors("#e3e3e3", "#353535"),
    colorText: colors("#262626", "#d9d9d9"),
    colorHeading: colors("#111111", "#f5f5f5"),
    colorMuted: colors("#5e5e5e", "#a3a3a3"),
    codeBackground: colors("#f6f6f6", "#1e1e1e"),
    colorAccent: colors("#1d5fd1", "#8ab4ff"),
    fontBody: paper.tokens.fontInterface,
    fontHeading: paper.tokens.fontInterface,
  },
  list: "list",
  icon: { outline: "M0 0h64v64H0z", middle: 32 },
  card: { design: 2, scheme: "light", ornament: "M0 608H1200V630H0z", headingLeft: 96 },
};
