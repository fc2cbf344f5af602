/** Pictures that differ between the light and the dark. Only a page that has one carries this. */
import { css } from "@emotion/react";
import { look } from "../internal/look";

// Important, since alignment and rows give a picture its `display` by longer selectors.
const hidden = (scheme: string): string => `[data-only-scheme="${scheme}"] { display: none !important; }`;

const darkWhere = (page: string): string =>
  `html:is(${page}) { ${hidden("light")} } html:not(${page}) { ${hidden("dark")} }`;

/** By the toggle, or by the marks of a site's own layout, which does not turn dark with the system. */
const CHOSEN_DARK = '[data-md-blog-scheme="dark"], :is(.dark, [data-theme="dark"]):has(.md-blog-root)';
const NOT_CHOSEN = ":not([data-md-blog-scheme], :has(.md-blog-root))";

const ON_SCREEN = {
  light: hidden("dark"),
  dark: hidden("light"),
  auto: `
    @media (prefers-color-scheme: light) { ${darkWhere(CHOSEN_DARK)} }
    @media (prefers-color-scheme: dark) { ${darkWhere(`${CHOSEN_DARK}, ${NOT_CHOSEN}`)} }`,
};

export default css`
  img[data-dark-ink] {
    background-color: light-dark(transparent, #e9e7e3);
  }
  @media screen {
    ${ON_SCREEN[look.colorScheme]}
  }
  @media print {
    ${hidden("dark")}
  }
`;
