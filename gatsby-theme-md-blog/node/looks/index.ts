import { clean } from "./clean.js";
import { legibleOn, shadeOfPage } from "./colors.js";
import type { Look, Scheme } from "./look.js";
import { magazine } from "./magazine.js";
import { paper } from "./paper.js";
import { terminal } from "./terminal.js";

export const LOOKS = { paper, clean, magazine, terminal };

export type LookName = keyof typeof LOOKS;

interface LookOptions {
  look: LookName;
  accent?: string;
  colorScheme: Scheme | "auto";
}

/** A look as the site's options have made it. */
export interface SiteLook extends Look {
  name: LookName;
  colorScheme: LookOptions["colorScheme"];
  /** The width of the text, in CSS pixels. */
  column: number;
  /** For the tokens that are shades of the background, CSS that follows it when a site changes it. */
  shades: Record<string, Record<Scheme, string>>;
}

const SHADES = ["colorSurface", "colorBorder", "codeBackground"] as const;

const byScheme = (value: (scheme: Scheme) => string): Record<Scheme, string> => ({
  light: value("light"),
  dark: value("dark"),
});

export function lookOf({ look: name, accent, colorScheme }: LookOptions): SiteLook {
  const look = LOOKS[name];
  const { colorBackground, colorSurface, codeBackground, colorAccent, textWidth } = look.tokens;
  const behind = (scheme: Scheme): string[] =>
    [colorBackground, colorSurface, codeBackground].map((one) => one[scheme]);
  const shadeOf = (token: (typeof SHADES)[number]): Record<Scheme, string> =>
    byScheme((scheme) => shadeOfPage(look.tokens[token][scheme], colorBackground[scheme], scheme));
  return {
    ...look,
    name,
    colorScheme,
    column: parseFloat(textWidth) * 16,
    tokens: {
      ...look.tokens,
      colorAccent: accent ? byScheme((scheme) => legibleOn(behind(scheme), accent, scheme)) : colorAccent,
    },
    shades: Object.fromEntries(SHADES.map((token) => [token, shadeOf(token)])),
  };
}
