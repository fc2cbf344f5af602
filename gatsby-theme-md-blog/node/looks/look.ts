export type Scheme = "light" | "dark";

export const colors = (light: string, dark: string): Record<Scheme, string> => ({ light, dark });

type Colors =
  | `color${"Background" | "Surface" | "Border" | "Text" | "Heading" | "Muted" | "Accent" | "Highlight"}`
  | `color${"Note" | "Tip" | "Important" | "Warning" | "Caution"}`
  | `code${"Background" | "Foreground" | "Marked" | "Added" | "Removed"}`
  | `codeToken${"Comment" | "Keyword" | "String" | "StringExpression" | "Constant" | "Function" | "Parameter"}`
  | `codeToken${"Punctuation" | "Link" | "Inserted" | "Deleted" | "Changed"}`;

type Measures =
  | `font${"Body" | "Heading" | "Interface" | "Code"}`
  | "textSize"
  | "titleSize"
  | "lineHeight"
  | "wideWidth"
  | "gutter"
  | "radius";

/** Colours are in hex, and the column is in rem, because the build calculates with them. */
export type LookTokens = Record<Colors, Record<Scheme, string>> &
  Record<Measures, string> & { textWidth: `${number}rem` };

/** All of a look but its CSS, which is in src/styles/looks. The build and the components read the same object. */
export interface Look {
  tokens: LookTokens;
  /** Lines of posts read as a log: each has its date as 2026-03-02, and in a compact list its first tags. */
  logLines?: boolean;
  /** The default of the `list` option. */
  list: "list" | "grid" | "compact" | "full";
  /** The home page opens with the blog's title, the author's portrait and the social links. */
  portrait?: boolean;
  /** How many of a post's tags its card shows. Default: none. */
  cardTags?: number;
  /** The most CSS pixels that a post's cover takes, if it is wider than the text. */
  coverWidth?: number;
  /** For a grid whose rows are always full: the page's width, and the gap between cards, in CSS pixels. */
  fullRows?: { width: number; gap: number };
  /** The shape behind the letter of the generated icon, as an SVG path in a square of 64, and the letter's height in it. */
  icon: { outline: string; middle: number };
  card: {
    /** Part of each card's file name. Give a new number to any change in a card's drawing. */
    design: number;
    scheme: Scheme;
    /** Drawn in the accent colour, as an SVG path in 1200 by 630. */
    ornament: string;
    /** Where the blog's name begins. */
    headingLeft: number;
    /** Default: the colour of the page's text. */
    ink?: string;
  };
}
