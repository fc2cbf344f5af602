/** Diagrams, and the colours that Mermaid draws them in. Only a page that has one carries this. */
import { css } from "@emotion/react";

const color = (token: string): string => `var(--md-blog-color-${token})`;
const tint = (token: string): string => `color-mix(in srgb, ${color(token)} 25%, ${color("background")})`;

/** Each value, with the variables of Mermaid's that take it. Mermaid derives the rest from these. */
const VARIABLES = {
  [color("background")]: "background erMarkerFill rowOdd altSectionBkgColor pieStrokeColor sequenceNumberColor",
  [color("surface")]: "primaryColor secondaryColor tertiaryColor rowEven excludeBkgColor sectionBkgColor",
  [color("border")]: "gridColor doneTaskBkgColor pieOuterStrokeColor",
  [color("muted")]: "lineColor primaryBorderColor tertiaryBorderColor noteBorderColor activationBorderColor",
  [color("text")]: "primaryTextColor secondaryTextColor nodeTextColor noteTextColor critTextColor",
  [color("highlight")]: "noteBkgColor",
  [tint("note")]: "activeTaskBkgColor",
  [tint("caution")]: "critBkgColor",
};

const variables = Object.entries(VARIABLES)
  .flatMap(([value, names]) => names.split(" ").map((name) => `--mermaid-${name}:${value};`))
  .join("");

export default css`
  .md-blog-diagram {
    clear: both;
    overflow-x: auto;
    &:not([data-scheme]) {
      ${variables}
    }
    &[data-scheme] {
      background: #fff;
    }
    &[data-scheme="dark"] {
      background: #222;
    }
    > svg {
      display: block;
      margin-inline: auto;
      direction: ltr;
    }
  }
`;
