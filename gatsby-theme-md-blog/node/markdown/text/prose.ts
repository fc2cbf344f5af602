import type { Element, Parents, Root, RootContent } from "hast";
import { classesOf, hasClass } from "../tree/elements.js";
import { formulaText } from "./formula-text.js";
import { EXCERPT_END } from "./separator.js";

const words = (list: string): Set<string> => new Set(list.split(" "));

/** Never read by anyone. */
export const UNREAD_TAGS = words("script style template noscript svg iframe object rt rp annotation md-blog-copy");
const ASIDE_TAGS = words("pre figcaption caption video audio textarea select button md-blog-tabs");
const ASIDE_CLASSES = words(
  "md-blog-code md-blog-gist md-blog-anchor md-blog-callout-title md-blog-included-source md-blog-diagram gatsby-highlight katex-display footnotes",
);
/** These do not part the words on either side. */
export const INLINE_TAGS = words(
  "a abbr b bdi bdo cite code data del dfn em font i ins kbd mark q ruby s samp small span strong sub sup time tt u var wbr",
);

/** Whether an excerpt leaves this element out. */
export function isAside(element: Element): boolean {
  const { tagName, properties, children } = element;
  if (UNREAD_TAGS.has(tagName) || ASIDE_TAGS.has(tagName) || properties.hidden) return true;
  // What is folded away may be a spoiler.
  if (tagName === "details" && hasClass(element, "md-blog-callout")) return true;
  if (tagName === "sup") return children.some((it) => it.type === "element" && "dataFootnoteRef" in it.properties);
  return classesOf(element).some((name) => ASIDE_CLASSES.has(name));
}

/** The running text at the start of a body. */
export interface Prose {
  /** With white space collapsed. */
  text: string;
  /** Where in `text` each text node and formula lies. */
  spans: Map<RootContent, { start: number; end: number }>;
}

/** Reads up to the separator, or until it has more than `enough` UTF-16 units. */
export function readProse(tree: Root, enough: number, skips: (element: Element) => boolean = isAside): Prose {
  const spans: Prose["spans"] = new Map();
  const pieces: string[] = [];
  let length = 0;

  const add = (value: string, node?: RootContent): void => {
    const collapsed = value.replace(/[ \t\r\n\f]+/g, " ");
    const piece = (pieces.at(-1) ?? " ").endsWith(" ") ? collapsed.replace(/^ /, "") : collapsed;
    if (node) spans.set(node, { start: length, end: length + piece.length });
    if (piece) pieces.push(piece);
    length += piece.length;
  };
  /** Gives `false` to stop. */
  const read = (parent: Parents): boolean =>
    parent.children.every((node) => {
      if (node.type === "comment") return node.value !== EXCERPT_END || enough !== Infinity;
      if (node.type === "text") add(node.value, node);
      if (node.type !== "element") return length <= enough;
      if (hasClass(node, "katex")) {
        add(formulaText(node), node);
        return length <= enough;
      }
      const gap = INLINE_TAGS.has(node.tagName) || UNREAD_TAGS.has(node.tagName) ? "" : " ";
      add(gap);
      if (!skips(node) && !read(node)) return false;
      add(gap);
      return true;
    });

  read(tree);
  return { text: pieces.join("").trimEnd(), spans };
}
