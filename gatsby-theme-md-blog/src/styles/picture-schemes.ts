/** Pictures that differ between the light and the dark. Only a page that has one carries this. */
import { css } from "@emotion/react";
import { look } from "../internal/look";

// Important, since alignment and rows give a picture its `display` by longer selectors.
const hidden = (scheme: string): string => `[data-only-scheme="${scheme}"] { display: none !important; }`;

const ON_SCREEN = {
  light: hidden("dark"),
  dark: hidden("light"),
  auto: `
    [data-md-blog-scheme="light"] { ${hidden("dark")} }
    [data-md-blog-scheme="dark"] { ${hidden("light")} }
    html:not([data-md-blog-scheme]) {
      @media (prefers-color-scheme: light) { ${hidden("dark")} }
      @media (prefers-color-scheme: dark) { ${hidden("light")} }
    }`,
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
