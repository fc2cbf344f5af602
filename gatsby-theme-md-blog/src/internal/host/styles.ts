// How the theme's CSS goes into a site that has a `layout`. no-host/styles.ts says what each export is.
import inLayout from "../../styles/in-layout";
import { look } from "../look";
import { ROOT, scopeToRoot } from "./scope";
import { hostProperties } from "./tokens";

/** Within Tailwind 4's `base`, and so below its utilities, with no need to reorder the site's layers. */
export const LAYER = "base.md-blog";

// As specific as four elements: more than a rule of a reset, and less than one class.
const ANY = "*:not(svg *, x x x x)";
const UNDO_RESET = `${["", "::before", "::after", "::placeholder"].map((part) => ANY + part).join()} { all: revert-layer; }`;

const scheme =
  look.colorScheme === "auto"
    ? `html:is(.dark, [data-theme="dark"]) ${ROOT} { color-scheme: dark; }
       html:is(.light, [data-theme="light"]) ${ROOT} { color-scheme: light; }`
    : `${ROOT} { color-scheme: ${look.colorScheme}; }`;

export const AROUND = {
  // Tailwind 3's `border` classes set a width alone, and count on its reset for the rest.
  before: `*:where([class]:not(input, select, textarea, fieldset, iframe, table)) { border: 0 solid var(--md-blog-color-border); }`,
  after: `${hostProperties()} ${scheme} ${inLayout.styles}`,
  // Each hands its layer's say to the layers below it, and in the end to the theme's.
  outside: `@layer base { ${UNDO_RESET} } @layer reset { ${UNDO_RESET} } ${UNDO_RESET}`,
};

export const stylisPlugins = [scopeToRoot];
