import type { ElementContent } from "hast";
import { addClass, addStyle, attribute, findElements, hasClass } from "../tree/elements.js";
import type { HtmlStep } from "../types.js";

/** The most em that fit in a heading on a phone. */
const ALWAYS_FITS = 8;

/** About how many em a piece of KaTeX's HTML takes. It errs on the wide side. */
function widthOf(node: ElementContent): number {
  if (node.type === "text") return node.value.length * 0.55 + node.value.replace(/[a-z\d\u200b]/g, "").length * 0.35;
  if (node.type !== "element") return 0;
  const widths = node.children.map(widthOf);
  const space = /(?:^|;)(?:width|margin-right):([\d.]+)em/.exec(attribute(node, "style") ?? "")?.[1] ?? 0;
  // The children of a `vlist` lie above each other, as in a fraction or a matrix.
  const content = hasClass(node, "vlist") ? Math.max(0, ...widths) : widths.reduce((sum, width) => sum + width, 0);
  return (hasClass(node, "mtight") && hasClass(node, "sizing") ? 0.75 : 1) * content + Number(space);
}

/** Marks each formula with a long piece that cannot break. It scrolls on a screen, and shrinks on paper. */
export const markLongFormulas: HtmlStep = (tree) => {
  for (const { element: formula } of findElements(tree, (element) => hasClass(element, "katex"))) {
    const pieces = findElements(formula, (element) => hasClass(element, "base"));
    const width = Math.ceil(Math.max(0, ...pieces.map(({ element }) => widthOf(element))));
    if (width <= ALWAYS_FITS) continue;
    addClass(formula, "md-blog-long-formula");
    addStyle(formula, `--formula-width:${width}`);
  }
};
