import { colors, type Look } from "./look.js";
import { paper } from "./paper.js";

const sans = paper.tokens.fontInterface;

const text = colors("#2e2e33", "#d4d4d8");
const muted = colors("#5c5c66", "#a4a4ad");
const blue = colors("#1a56c4", "#8fb8ff");
const green = colors("#14683c", "#86d6a2");
const amber = colors("#854a00", "#f0c274");

/** Neutral and sans-serif, with the author's portrait on the home page, and tags on cards. */
export const clean: Look = {
  tokens: {
    ...paper.tokens,
    colorBackground: colors("#ffffff", "#131315"),
    colorSurface: colors("#f4f4f4", "#212124"),
    colorBorder: colors("#e5e5e5", "#303034"),
    colorText: text,
    colorHeading: colors("#0f0f12", "#fafafa"),
    colorMuted: muted,
    colorAccent: colors("#1d5bd6", "#8fb8ff"),
    colorHighlight: colors("#fdeea6", "#54461a"),
    colorNote: blue,
    colorTip: green,

    fontBody: sans,
    fontHeading: sans,

    textSize: "clamp(1rem, 0.96rem + 0.2vw, 1.0625rem)",
    titleSize: "clamp(1.875rem, 1.5rem + 1.7vw, 2.625rem)",
    lineHeight: "1.75",
    textWidth: "44rem",
    radius: "10px",

    codeBackground: colors("#f8f8f8", "#1a1a1d"),
    codeForeground: text,
    codeMarked: colors("#e8eefb", "#232b3d"),
    codeAdded: colors("#e2f4e7", "#182e21"),
    codeRemoved: colors("#fce8e8", "#381f22"),
    codeTokenComment: muted,
    codeTokenKeyword: colors("#b01a5b", "#ff96bd"),
    codeTokenString: green,
    codeTokenStringExpression: green,
    codeTokenConstant: blue,
    codeTokenFunction: colors("#6b35c2", "#c9adff"),
    codeTokenParameter: amber,
    codeTokenPunctuation: muted,
    codeTokenLink: blue,
    codeTokenInserted: green,
    codeTokenChanged: amber,
  },
  list: "list",
  portrait: true,
  cardTags: 3,
  icon: { outline: "M32 0a32 32 0 1 0 0 64a32 32 0 1 0 0-64z", middle: 32 },
  card: { design: 2, scheme: "light", ornament: "M0 0H1200V14H0z", headingLeft: 96 },
};
