import type { ElementContent, Root, RootContent } from "hast";
import { fromHtml } from "hast-util-from-html";
import { toHtml } from "hast-util-to-html";
import { toMdast, type Handle } from "hast-util-to-mdast";
import { toString } from "hast-util-to-string";
import { gfmToMarkdown } from "mdast-util-gfm";
import { toMarkdown } from "mdast-util-to-markdown";
import { findElements, hasClass, isWhiteSpace } from "../tree/elements.js";
import { isAside, readProse, type Prose } from "./prose.js";
import { EXCERPT_END_HTML } from "./separator.js";
import { cutPoint, ELLIPSIS, unitsFor } from "../../content/shorten.js";

export interface ExcerptOptions {
  /** The most characters, the ellipsis included. A separator overrides it. Default: 140. */
  pruneLength?: number;
  /** Cuts in the middle of a word. */
  truncate?: boolean;
  format?: "PLAIN" | "HTML" | "MARKDOWN";
}

/** A formula goes back to the TeX that KaTeX keeps in it. */
const span: Handle = (state, element) => {
  const [tex] = hasClass(element, "katex") ? findElements(element, ({ tagName }) => tagName === "annotation") : [];
  return tex ? { type: "html", value: `$${toString(tex.element)}$` } : state.all(element);
};

/** Written from the finished HTML, so that links and images have their published URLs. */
function excerptMarkdown(tree: Root): string {
  const markdown = toMdast(tree, { handlers: { span } });
  return toMarkdown(markdown, { bullet: "-", extensions: [gfmToMarkdown()] }).trimEnd();
}

interface Opening extends Prose {
  tree: Root;
  /** Where in `text` the excerpt ends, if before the end. */
  cut?: number;
}

function readOpening(html: string, { pruneLength, truncate }: ExcerptOptions): Opening {
  const separator = html.indexOf(EXCERPT_END_HTML);
  if (separator > 0) {
    const tree = fromHtml(html.slice(0, separator).trimEnd(), { fragment: true });
    const prose = readProse(tree, Infinity);
    if (prose.text) return { tree, ...prose };
  }
  const length = pruneLength ?? 140;
  // Parsing is the cost, so only as much is parsed as the excerpt needs.
  for (let size = 2000 + length * 4; ; size *= 4) {
    const tagStart = html.indexOf("<", size);
    const tree = fromHtml(tagStart < 0 ? html : html.slice(0, tagStart), { fragment: true });
    const prose = readProse(tree, unitsFor(length));
    const cut = cutPoint(prose.text, length, truncate ?? false);
    // A word or a formula near the end of what was parsed may go on beyond it.
    if (tagStart < 0 || (cut !== undefined && prose.text.length > cut + 100)) return { tree, ...prose, cut };
  }
}

function copyUpToCut({ tree, text, spans, cut = Infinity }: Opening): Root {
  let isDone = false;
  const copy = (node: RootContent): ElementContent[] => {
    if (isDone || (node.type !== "element" && node.type !== "text")) return [];
    const span = spans.get(node);
    if (span && span.end >= cut) {
      isDone = true;
      if (node.type === "element") return [...(span.end === cut ? [node] : []), { type: "text", value: ELLIPSIS }];
      const lead = /^\s/.test(node.value) && text[span.start] !== " " ? " " : "";
      return [{ type: "text", value: lead + text.slice(span.start, cut) + ELLIPSIS }];
    }
    if (node.type !== "element" || span) return [node];
    if (isAside(node)) return [];
    const children = node.children.flatMap(copy);
    const isEmptied = children.every(isWhiteSpace) && (node.tagName === "p" || !node.children.every(isWhiteSpace));
    return isEmptied && !["td", "th"].includes(node.tagName) ? [] : [{ ...node, children }];
  };
  const children = tree.children.flatMap(copy);
  const first = children.findIndex((node) => !isWhiteSpace(node));
  return { type: "root", children: children.slice(first, children.findLastIndex((node) => !isWhiteSpace(node)) + 1) };
}

/** The start of a finished body, without its code blocks, styles, captions and footnotes. */
export function excerptTreeOf(html: string, options: ExcerptOptions = {}): Root {
  return copyUpToCut(readOpening(html, options));
}

export function excerptOf(html: string, options: ExcerptOptions = {}): string {
  if (options.format === "HTML") return toHtml(excerptTreeOf(html, options));
  if (options.format === "MARKDOWN") return excerptMarkdown(excerptTreeOf(html, options));
  const { text, cut } = readOpening(html, options);
  return cut === undefined ? text : text.slice(0, cut) + ELLIPSIS;
}
