import type { Token } from "../styles/tokens";

export const propertyName = (token: string): string =>
  `--md-blog-${token.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

/** The tokens as custom properties. A browser without `light-dark()` gets the light scheme. */
export function customProperties(tokens: Record<string, Token>): string {
  let plain = "";
  let byScheme = "";
  for (const [token, value] of Object.entries(tokens)) {
    const name = propertyName(token);
    plain += `${name}:${typeof value === "object" ? value.light : value};`;
    if (typeof value === "object") byScheme += `${name}:light-dark(${value.light},${value.dark});`;
  }
  return `
    :root { ${plain} }
    @supports (color: light-dark(red, red)) {
      :root { color-scheme: light dark; ${byScheme} }
      [data-md-blog-scheme="light"] { color-scheme: light; }
      [data-md-blog-scheme="dark"] { color-scheme: dark; }
    }`;
}
