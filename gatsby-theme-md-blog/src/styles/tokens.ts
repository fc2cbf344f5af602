/** Colours, fonts and sizes, as the look has them. Each becomes a CSS property: `colorAccent` is `--md-blog-color-accent`. */
import { look } from "../internal/look";

/** One value, or a colour for each scheme. */
export type Token = string | { light: string; dark: string };

export type Tokens = Record<keyof typeof look.tokens, Token>;

const tokens: Tokens = {
  ...look.tokens,
  // In a copy of this file, name those that differ: colorAccent: { light: "#1f6f66", dark: "#7fd0c4" },
};

export default tokens;
