import { colors, type Look } from "./look.js";
import { paper } from "./paper.js";

// Android knows none of these names, and has its own font for `monospace`.
const MONOSPACE = 'ui-monospace, Menlo, "Cascadia Mono", Consolas, "DejaVu Sans Mono", monospace';

/** Monospaced and dense, with a prompt for its mark. */
export const terminal: Look = {
  tokens: {
    ...paper.tokens,
    colorBackground: colors("#f8f9f6", "#101412"),
    colorSurface: colors("#ecefe8", "#1b221e"),
    colorBorder: colors("#d3d9cd", "#2f3a34"),
    colorText: colors("#262d28", "#c8d2ca"),
    colorHeading: colors("#0e1410", "#f0f6f1"),
    colorMuted: colors("#56615a", "#93a298"),
    colorAccent: colors("#0d6e3a", "#6fdc96"),
    colorHighlight: colors("#f3e79b", "#4a4416"),

    fontBody: MONOSPACE,
    fontHeading: MONOSPACE,
    fontInterface: MONOSPACE,
    fontCode: MONOSPACE,

    textSize: "clamp(0.9375rem, 0.9rem + 0.15vw, 1rem)",
    titleSize: "clamp(1.375rem, 1.15rem + 1vw, 1.875rem)",
    // 76 letters to a line, and 80 columns of code.
    textWidth: "46rem",
    radius: "0px",

    codeBackground: colors("#f0f3ed", "#151b18"),
    codeForeground: colors("#262d28", "#c8d2ca"),
    codeMarked: colors("#e2e8da", "#232e28"),
    codeAdded: colors("#d9ecd6", "#16301f"),
    codeTokenComment: colors("#56615a", "#93a298"),
    codeTokenKeyword: colors("#96286f", "#f09ac8"),
    codeTokenString: colors("#0d6636", "#8fdca8"),
    codeTokenStringExpression: colors("#0d6636", "#8fdca8"),
    codeTokenConstant: colors("#7d4f00", "#e8c270"),
    codeTokenFunction: colors("#14599a", "#82c4f0"),
    codeTokenParameter: colors("#0a6268", "#7ad6d0"),
    codeTokenPunctuation: colors("#4d5750", "#a5b2a9"),
  },
  list: "compact",
  logLines: true,
  icon: { outline: "M0 0h64v52H0z M0 57h64v7H0z", middle: 26 },
  card: {
    design: 4,
    scheme: "dark",
    ornament: "M96 68l6-8l30 22l-30 22l-6-8l19-14z M32 28H1168V602H32z M35 31V599H1165V31z",
    headingLeft: 156,
  },
};
