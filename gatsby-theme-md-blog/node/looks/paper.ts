import { colors, type Look, type LookTokens } from "./look.js";

const tokens: LookTokens = {
  colorBackground: colors("#fbf8f2", "#171513"),
  colorSurface: colors("#f2ece0", "#25211d"),
  colorBorder: colors("#e2dacb", "#38332d"),
  colorText: colors("#2b2620", "#ddd6ca"),
  colorHeading: colors("#1a1612", "#f5f0e6"),
  colorMuted: colors("#675e53", "#a89f91"),
  colorAccent: colors("#b23a1e", "#f29a76"),
  colorHighlight: colors("#f6e3a8", "#57441a"),
  colorNote: colors("#1f5f9e", "#8ab8ea"),
  colorTip: colors("#2a6b3a", "#8fc99a"),
  colorImportant: colors("#6f42a8", "#c3a6ee"),
  colorWarning: colors("#825400", "#e3b85f"),
  colorCaution: colors("#b0271f", "#f4948b"),

  // One family for each system, since a browser looks up every missing one, in each style, before it paints.
  fontBody: 'Charter, "Sitka Text", "Noto Serif", Georgia, serif',
  fontHeading: 'ui-serif, "Iowan Old Style", "Sitka Heading", "Noto Serif", Georgia, serif',
  fontInterface: 'system-ui, -apple-system, "Segoe UI", Roboto, sans-serif',
  fontCode: 'ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", monospace',

  textSize: "clamp(1.0625rem, 1rem + 0.3vw, 1.1875rem)",
  titleSize: "clamp(2rem, 1.45rem + 2.6vw, 3.125rem)",
  lineHeight: "1.7",
  textWidth: "44rem",
  wideWidth: "68rem",
  gutter: "1.25rem",
  radius: "6px",

  codeBackground: colors("#f4efe5", "#211e1b"),
  codeForeground: colors("#2b2620", "#ddd6ca"),
  codeMarked: colors("#f0e4c4", "#362f22"),
  codeAdded: colors("#dfebd5", "#1f3022"),
  codeRemoved: colors("#f7dfd7", "#3b2320"),
  codeTokenComment: colors("#675e53", "#a89f91"),
  codeTokenKeyword: colors("#a5331a", "#f29a76"),
  codeTokenString: colors("#2f6430", "#a9c98b"),
  codeTokenStringExpression: colors("#2f6430", "#a9c98b"),
  codeTokenConstant: colors("#1c5a96", "#8fbbe8"),
  codeTokenFunction: colors("#6b3fa0", "#cdb0ef"),
  codeTokenParameter: colors("#7d4f00", "#e3b85f"),
  codeTokenPunctuation: colors("#5c544a", "#b5ac9e"),
  codeTokenLink: colors("#1c5a96", "#8fbbe8"),
  codeTokenInserted: colors("#2f6430", "#a9c98b"),
  codeTokenDeleted: colors("#a5251d", "#f4948b"),
  codeTokenChanged: colors("#7d4f00", "#e3b85f"),
};

/** Serif type on warm paper, with a red ribbon. */
export const paper: Look = {
  tokens,
  list: "list",
  icon: { outline: "M5 0h54v64L32 52 5 64z", middle: 26 },
  card: {
    design: 1,
    scheme: "light",
    ornament: "M96 0h64v128l-32-24l-32 24z M0 608H1200V630H0z",
    headingLeft: 188,
    ink: "#26221d",
  },
};
