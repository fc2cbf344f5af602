/** Selectors for what a body holds only to serve the theme's own page. Feeds and the search index leave it out. */
export const DECORATION = [
  ".md-blog-anchor",
  ".md-blog-link-icon",
  ".md-blog-callout-title > svg",
  "md-blog-copy",
  // KaTeX writes a formula twice. This copy is a jumble without KaTeX's stylesheet; the MathML stays.
  ".katex-mathml + .katex-html",
  // Its twin for the light stays.
  "[data-only-scheme=dark]",
  "script",
  "style",
];
