import { colors, type Look } from "./look.js";
import { paper } from "./paper.js";

/** Led by pictures: a large masthead, heavy headlines over serif text, and square corners. */
export const magazine: Look = {
  tokens: {
    ...paper.tokens,
    colorBackground: colors("#ffffff", "#141414"),
    colorSurface: colors("#f4f4f4", "#222222"),
    colorBorder: colors("#e3e3e3", "#353535"),
    colorText: colors("#262626", "#d9d9d9"),
    colorHeading: colors("#111111", "#f5f5f5"),
    colorMuted: colors("#5e5e5e", "#a3a3a3"),
    codeBackground: colors("#f6f6f6", "#1e1e1e"),
    colorAccent: colors("#c8104e", "#ff7d9f"),
    colorHighlight: colors("#ffe97a", "#574a10"),
    codeForeground: colors("#262626", "#d9d9d9"),
    codeTokenComment: colors("#5e5e5e", "#a3a3a3"),
    codeTokenKeyword: colors("#b30e46", "#ff8fac"),
    codeTokenPunctuation: colors("#555555", "#b0b0b0"),
    fontHeading: '"Avenir Next", "Segoe UI", Roboto, "Liberation Sans", sans-serif',
    titleSize: "clamp(2.125rem, 1.2rem + 4vw, 4.25rem)",
    wideWidth: "75rem",
    radius: "0px",
  },
  list: "grid",
  coverWidth: 1200,
  fullRows: { width: 1200, gap: 32 },
  icon: { outline: "M0 0h64v64H0z", middle: 32 },
  card: {
    design: 31,
    scheme: "light",
    ornament: "M0 0H1200V24H0z M1200 630V520A110 110 0 0 0 1090 630z",
    headingLeft: 96,
  },
};
