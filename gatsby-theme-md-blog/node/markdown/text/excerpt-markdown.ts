import type { Root } from "hast";
import { toMdast, type Handle } from "hast-util-to-mdast";
import { toString } from "hast-util-to-string";
import { gfmToMarkdown } from "mdast-util-gfm";
import { toMarkdown } from "mdast-util-to-markdown";
import { findElements, hasClass } from "../blocks/elements.js";

/** A formula goes back to the TeX that KaTeX keeps in it. */
const span: Handle = (state, element) => {
  const [tex] = hasClass(element, "katex") ? findElements(element, ({ tagName }) => tagName === "annotation") : [];
  return tex ? { type: "html", value: `$${toString(tex.element)}$` } : state.all(element);
};

/** Written from the finished HTML, so that links and images have their published URLs. */
export function excerptMarkdown(tree: Root): string {
  const markdown = toMdast(tree, { handlers: { span } });
  return toMarkdown(markdown, { bullet: "-", extensions: [gfmToMarkdown()] }).trimEnd();
}
