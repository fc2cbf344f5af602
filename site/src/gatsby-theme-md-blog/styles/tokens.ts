// A shadow that spreads the theme's tokens, and names only those that differ.
import tokens, { type Tokens } from "gatsby-theme-md-blog/src/styles/tokens";

const siteTokens: Tokens = {
  ...tokens,
  // radius: "10px",
  // colorAccent: { light: "#1f6f66", dark: "#7fd0c4" },
};

export default siteTokens;
