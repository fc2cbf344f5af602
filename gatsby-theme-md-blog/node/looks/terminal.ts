import { colors, type Look } from "./look.js";
import { paper } from "./paper.js";

/** Monospaced and dense. */
export const terminal: Look = {
  tokens: {
    ...paper.tokens,
    colorBackground: colors("#ffffff", "#141414"),
    colorSurface: colors("#f4f4f4", "#222222"),
    colorBorder: colors("#e3e3e3", "#353535"),
    colorText: colors("#262626", "#d9d9d9"),
    colorHeading: colors("#111111", "#f5f5f5"),
    colorMuted: colors("#5e5e5e", "#a3a3a3"),
    codeBackground: colors("#f6f6f6", "#1e1e1e"),
    colorAccent: colors("#1a7038", "#6fdc8c"),
    fontBody: paper.tokens.fontCode,
    fontHeading: paper.tokens.fontCode,
  },
  list: "compact",
  icon: { outline: "M0 0h64v64H0z", middle: 32 },
  card: { design: 4, scheme: "dark", ornament: "M0 608H1200V630H0z", headingLeft: 96 },
};
