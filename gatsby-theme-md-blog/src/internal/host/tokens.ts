import tokens, { type Token } from "../../styles/tokens";
import { look } from "../look";
import { propertyName } from "../properties";

const tint = (percent: number): string => `color-mix(in srgb,currentColor ${percent}%,transparent)`;

/** What the blog takes from the site. A font that is `initial` is unset, and so inherited. */
const OF_SITE: Record<string, Token> = {
  // The page shows through the blog. This is for what must be opaque, such as the search dialog.
  colorBackground: { light: "#ffffff", dark: "#18181b" },
  colorSurface: tint(6),
  colorBorder: tint(18),
  colorText: "currentColor",
  colorHeading: "currentColor",
  colorMuted: tint(78),
  codeBackground: tint(4),
  codeForeground: "currentColor",
  fontBody: "initial",
  fontHeading: "initial",
  fontInterface: "initial",
  textSize: "1em",
};

/** 1 where the text is lighter than a middle grey, and else 0. `r`, `g` and `b` are those of `currentColor`. */
const IS_DARK = "clamp(0,r*r*0.21 + g*g*0.72 + b*b*0.07 - 14400,1)";

const channelsOf = (hex: string): number[] | undefined =>
  /^#(\w\w)(\w\w)(\w\w)$/
    .exec(hex)
    ?.slice(1)
    .map((digits) => parseInt(digits, 16));

/** The colour that suits the text around it, since many a dark site does not set `color-scheme`. */
function byText({ light, dark }: Exclude<Token, string>): string | undefined {
  const [from, to] = [channelsOf(light), channelsOf(dark)];
  if (!from || !to) return undefined;
  const channels = from.map((start, at) => `calc(${start} + ${(to[at] ?? 0) - start}*var(--md-blog-is-dark))`);
  return `rgb(from currentColor ${channels.join(" ")}/1)`;
}

/** The properties that fit the blog to the site. A token that the site's shadow has changed stays as it is. */
export function hostProperties(): string {
  const [given, ofLook]: Record<string, Token>[] = [tokens, look.tokens];
  const isUnchanged = (name: string): boolean => JSON.stringify(given?.[name]) === JSON.stringify(ofLook?.[name]);
  const taken = Object.fromEntries(Object.entries(OF_SITE).filter(([name]) => isUnchanged(name)));
  const fixed = look.colorScheme === "auto" ? undefined : look.colorScheme;
  const declare = (all: Record<string, Token>, pick: (token: Token) => string | undefined): string =>
    Object.entries(all)
      .flatMap(([name, token]) => (pick(token) ? `${propertyName(name)}:${pick(token)};` : []))
      .join("");
  const plain = (token: Token): string =>
    typeof token === "string" ? token : fixed ? token[fixed] : `light-dark(${token.light},${token.dark})`;
  const following = (token: Token): string | undefined =>
    typeof token === "string" || fixed ? undefined : byText(token);
  // Unlike a mix, this does not fade further where muted text holds muted text.
  const muted = taken.colorMuted ? "--md-blog-color-muted:rgb(from currentColor r g b/0.78);" : "";
  return `
    :root { ${declare(taken, plain)} }
    @supports (color: rgb(from currentColor r g b)) {
      :root { --md-blog-is-dark:${IS_DARK}; ${declare({ ...given, ...taken }, following)} ${muted} }
    }`;
}
