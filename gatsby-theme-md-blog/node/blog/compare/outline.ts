import type { Element, Nodes } from "hast";
import { select } from "hast-util-select";
import { findCalloutKind } from "../../markdown/blocks/callout-kinds.js";
import { INLINE_TAGS } from "../../markdown/text/prose.js";
import { attribute, classesOf, hasClass } from "../../markdown/tree/elements.js";
import { decodePath, pathKey } from "../../urls/paths.js";

// A body as one line of text with marks such as `⟦em⟧`: what a reader gets of it, whoever wrote the HTML.

const MARKS = new Map(
  Object.entries({ b: "strong", i: "em", s: "del", strike: "del", td: "cell", th: "cell" }).concat(
    "strong em del code ul ol li dt dd blockquote h1 h2 h3 h4 h5 h6".split(" ").map((name) => [name, name]),
  ),
);

/** What a generator or the theme adds of its own: line numbers, buttons, anchors and labels. */
const ADDED = new Set(
  `script style template noscript svg button input md-blog-copy .md-blog-anchor .md-blog-link-icon .md-blog-callout-title .md-blog-code-title
  .headerlink .header-anchor #footnote-label #markdown-toc .reversefootnote .footnote-backref .data-footnote-backref
  .gutter .rouge-gutter .lineno .ln .lnt`.split(/\s+/),
);

function isAdded(element: Element): boolean {
  const names = [element.tagName, `#${attribute(element, "id")}`, ...classesOf(element).map((name) => `.${name}`)];
  return names.some((name) => ADDED.has(name));
}

const isNoteCall = (element: Element): boolean =>
  hasClass(element, "footnote-ref") ||
  (element.tagName === "a" && ("dataFootnoteRef" in element.properties || hasClass(element, "footnote")));

/** The theme's, or the box that a generator makes of `:::warning` or `{% note %}`. */
const isCallout = (element: Element): boolean =>
  hasClass(element, "md-blog-callout") || (element.tagName === "div" && !!findCalloutKind(classesOf(element)[0] ?? ""));

const isCodeBlock = (element: Element): boolean =>
  element.tagName === "pre" ||
  hasClass(element, "md-blog-code") ||
  (hasClass(element, "highlight") && !!select("pre", element));

const CJK = String.raw`[\p{scx=Han}\p{scx=Hira}\p{scx=Kana}\u3000-\u303f\uff00-\uffef“”‘’…—]`;

function codeOf(node: Nodes): string {
  if (node.type === "text") return node.value;
  if (node.type !== "element" || isAdded(node) || node.tagName === "figcaption") return "";
  if (node.tagName === "br") return "\n";
  // Line numbers may be the first cell of a table, with no class.
  const cells = node.tagName === "tr" ? node.children.filter((child) => child.type === "element").slice(-1) : undefined;
  return (cells ?? node.children).map(codeOf).join("");
}

/** A file goes by its name, since the theme publishes it elsewhere, and a page of the site by its path. */
function target(written: string, pageUrl: string): string {
  if (!URL.canParse(written, pageUrl)) return written;
  const url = new URL(written, pageUrl);
  const page = new URL(pageUrl);
  if (url.host !== page.host) return decodePath(url.href).replace(/#$/, "");
  const path = pathKey(decodePath(url.pathname));
  // The theme mends a link to a heading whose id is spelled a little differently.
  const hash = decodePath(url.hash)
    .toLowerCase()
    .replace(/[^#\p{L}\p{N}]/gu, "");
  return /[^/]*\.(?!html?$)[a-z]\w{1,4}$/i.exec(path)?.[0].toLowerCase() ?? path + url.search + hash;
}

function outlineOfElement(element: Element, pageUrl: string): string {
  const { tagName } = element;
  if (isAdded(element)) return "";
  if (isNoteCall(element)) return "⟦note⟧";
  if (hasClass(element, "katex")) return `$${codeOf(select("annotation", element) ?? element)}$`;
  if (isCodeBlock(element)) {
    const lines = codeOf(element)
      .replace(/^\s*\n|\s+$/g, "")
      .split("\n");
    return ` ⟦pre⟧${lines.map((line) => line.trimEnd().replaceAll("\t", "    ").replace(/\s/g, "·")).join("⏎")}⟦/pre⟧ `;
  }
  if (tagName === "br") return "⟦br⟧";
  // No browser shows what a frame holds.
  if (tagName === "iframe") return outlineOfElement({ ...element, tagName: "div", children: [] }, pageUrl);
  if (tagName === "img") return `⟦img ${target(attribute(element, "src") ?? "", pageUrl)}⟧`;
  const inner = element.children.map((child) => outlineOfNode(child, pageUrl)).join("");
  const href = tagName === "a" ? attribute(element, "href") : undefined;
  const mark = href ? "a" : MARKS.get(isCallout(element) ? "blockquote" : tagName);
  const gap = INLINE_TAGS.has(tagName) || tagName === "picture" ? "" : " ⟦¶⟧ ";
  if (!mark || !inner.trim()) return gap + inner + gap;
  return `${gap}⟦${href ? `a ${target(href, pageUrl)}` : mark}⟧${inner}⟦/${mark}⟧${gap}`;
}

function outlineOfNode(node: Nodes, pageUrl: string): string {
  if (node.type === "text") return node.value;
  if (node.type === "element") return outlineOfElement(node, pageUrl);
  return "children" in node ? node.children.map((child) => outlineOfNode(child, pageUrl)).join("") : "";
}

/** Equal for two bodies with the same text, links, images, lists, code, emphasis, headings and line breaks. */
export function outlineOf(body: Nodes, pageUrl: string): string {
  return (
    outlineOfNode(body, pageUrl)
      .normalize("NFC")
      .replace(/(?!\s)\p{Cc}|\ufeff/gu, "")
      // Which way a quote curls is a guess, for each generator.
      .replace(/[“”]/g, "”")
      .replace(/[‘’]/g, "’")
      .replace(/(\s|⟦br⟧)*⟦¶⟧(\s|⟦br⟧|⟦¶⟧)*|(\s|⟦br⟧)+(?=⟦\/(li|cell|h\d)⟧|$)/g, " ")
      // The signs around a formula, which the old page left to a script.
      .replace(/\s*(\$\$?|\\[()[\]])\s*/g, "$")
      .replace(/\$+/g, "$")
      .replace(/\s+/g, " ")
      .replace(/ ?(⟦(?:br|img [^⟧]*|\/?(?:pre|ul|ol|li|dt|dd|cell|blockquote|h\d))⟧) ?/g, "$1")
      .replace(new RegExp(`(?<=${CJK}(?:⟦[^⟧]*⟧)*) (?=(?:⟦[^⟧]*⟧)*${CJK})`, "gu"), "")
      .replace(/⟦(strong|em)⟧⟦(strong|em)⟧|⟦\/(strong|em)⟧⟦\/(strong|em)⟧/g, (pair) =>
        pair.split(/(?=⟦)/).sort().join(""),
      )
      .trim()
  );
}
