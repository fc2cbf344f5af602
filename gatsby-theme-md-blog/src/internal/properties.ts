import type { Token } from "../styles/tokens";
import { look } from "./look";

export const propertyName = (token: string): string =>
  `--md-blog-${token.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

const declare = (tokens: [string, Token][], pick: (colors: Exclude<Token, string>) => string): string =>
  tokens.map(([name, value]) => `${propertyName(name)}:${typeof value === "object" ? pick(value) : value};`).join("");

const either = ({ light, dark }: Exclude<Token, string>): string => `light-dark(${light},${dark})`;

/**
 * The surfaces, as shades of whatever background the site sets. On the background of `paper` they stay plain colours
 * where a browser can tell, since a script of a site's may expect to read them as `rgb()`.
 */
function shadeRules(shades: [string, Exclude<Token, string>][], pick: typeof either): string {
  const own: Record<string, Token> = look.tokens;
  const onOwnBackground = `style(--md-blog-color-background:${pick(look.tokens.colorBackground)})`;
  const plainIfOwn = shades.map(([name, shade]): [string, Token] => [
    name,
    `if(${onOwnBackground}:${pick(own[name] as typeof shade)};else:${pick(shade)})`,
  ]);
  return `
    @supports (color: light-dark(hsl(from light-dark(red, red) h s calc(l + 1)), red)) {
      :root { ${declare(shades, pick)} }
      ${look.name === "paper" ? `@supports (color: if(else: red)) { :root { ${declare(plainIfOwn, pick)} } }` : ""}
    }`;
}

/** The tokens as custom properties. A browser without `light-dark()` gets the light scheme, unless one is fixed. */
export function customProperties(given: Record<string, Token>): string {
  const ofLook: Record<string, Token> = look.tokens;
  const tokens = Object.entries({ ...ofLook, ...given });
  const fixed = look.colorScheme === "auto" ? undefined : look.colorScheme;
  const isUnchanged = (name: string): boolean =>
    JSON.stringify(given[name] ?? ofLook[name]) === JSON.stringify(ofLook[name]);
  const shades = Object.entries(look.shades).filter(([name]) => isUnchanged(name));
  const schemes = fixed
    ? `:root { color-scheme: ${fixed}; } md-blog-scheme-toggle { display: none !important; }`
    : `@supports (color: light-dark(red, red)) {
        :root { color-scheme: light dark; ${declare(
          tokens.filter(([, value]) => typeof value === "object"),
          either,
        )} }
        [data-md-blog-scheme="light"] { color-scheme: light; }
        [data-md-blog-scheme="dark"] { color-scheme: dark; }
      }`;
  return `
    :root { ${declare(tokens, (colors) => colors[fixed ?? "light"])} }
    ${schemes}
    ${shadeRules(shades, fixed ? (colors) => colors[fixed] : either)}`;
}
