import type { StylisElement } from "@emotion/cache";

/** The element around all that the theme draws in a site's layout. */
export const ROOT = ".md-blog-root";

// In `:where()`, so that each rule keeps its specificity.
const WITHIN = `:where(${ROOT},${ROOT} *)`;
const PSEUDO_ELEMENT_OR_END = /::|:(?:before|after)\b|$/;
const PAGE = /^(:root)+$/;
const INVERTED = /^var\((--md-blog-color-background|--ink)\)$/;

function scoped(selector: string): string {
  if (PAGE.test(selector)) return selector;
  if (selector === "body") return `:where(${ROOT})`;
  // Emotion makes some nested selectors out of their parent's, which is scoped already.
  return selector.replaceAll(WITHIN, "").replace(PSEUDO_ELEMENT_OR_END, `${WITHIN}$&`);
}

function adaptDeclaration(declaration: StylisElement): void {
  const value = String(declaration.children);
  const [, size, family] = (declaration.props === "font" && /^(.+)(var\(--md-blog-font-\w+\))$/.exec(value)) || [];
  // A font that is unset is inherited, but in the shorthand it would take the size and the weight with it.
  if (family) declaration.return = `font:${size} serif;font-family:${family};`;
  // The colours are chosen by `currentColor`, so text on a block of colour must leave that as it is.
  if (declaration.props === "color" && INVERTED.test(value)) {
    declaration.return = `-webkit-text-fill-color:${value};`;
  }
}

/** A stylis plugin that holds every rule to the blog's root. The page itself gets only custom properties. */
export function scopeToRoot(element: StylisElement): void {
  if (element.type === "decl") return adaptDeclaration(element);
  const { type, props, children, root, parent } = element;
  if (type !== "rule" || !Array.isArray(props) || !Array.isArray(children)) return;
  if ([root, parent].some((around) => around?.type === "@keyframes")) return;
  element.props = props.map(scoped);
  if (props.some((selector) => PAGE.test(selector))) {
    element.children = children.filter((child) => String(child.props).startsWith("--"));
  }
}
