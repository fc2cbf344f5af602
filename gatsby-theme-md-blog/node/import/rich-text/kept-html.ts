import type { Element } from "hast";
import { select } from "hast-util-select";
import { toHtml } from "hast-util-to-html";
import type { State } from "hast-util-to-mdast";
import type { Html, RootContent } from "mdast";
import { classesOf, isBlock, styleOf } from "./tree.js";

const WHOLE =
  /^(iframe|video|audio|script|style|object|embed|svg|math|form|dl|map|canvas|select|textarea|input|template|noscript|figcaption|summary)$/;
const HAS_MARKDOWN_FORM =
  /^(a|b|blockquote|br|code|del|em|h[1-6]|hr|i|img|li|ol|p|pre|s|strike|strong|table|t[dhrt]|thead|tbody|tfoot|ul|wbr|col|colgroup)$/;
const MERE_WRAPPERS = /^(div|span|font|section|article|main|header|footer|figure|nobr|\w+:\w+)$/;
const EDITOR_CLASS = /^(wp-|has-|is-|align|size-|entry|blocks-|Mso|Apple-)/;

/** HTML that stays within its line of text. The name tells hast-util-to-mdast so. */
export function inlineHtml(value: string): Html {
  return { type: "html", value, data: { hName: "span" } as Html["data"] };
}

/** GFM has one line a cell, and no merged cells, caption or header below the first row. */
function isBeyondGfm(table: Element): boolean {
  const merged =
    ":is([colspan], [rowspan]):not([colspan='1']:not([rowspan]), [rowspan='1']:not([colspan]), [rowspan='1'][colspan='1'])";
  const blocks =
    ":is(td, th) :is(table, ul, ol, dl, pre, blockquote, hr, h1, h2, h3, h4, h5, h6, div, figure, iframe, p ~ *)";
  return select(`caption, tr + tr > th, ${merged}, ${blocks}`, table) !== undefined;
}

/** Whether a wrapper that Markdown would drop holds something that a reader, a link or a script relies on. */
function carriesMeaning(element: Element): boolean {
  const { properties, tagName } = element;
  if (tagName === "figure" && select("figcaption", element)) return true;
  if (properties.id || properties.lang || properties.hidden || styleOf(element, "display") === "none") return true;
  const hasOwnClass = classesOf(element).some((name) => !EDITOR_CLASS.test(name));
  const hasData = Object.keys(properties).some((name) => /^data(?!Mce)/.test(name));
  if (tagName !== "span" && tagName !== "font") return hasOwnClass || hasData;
  return hasOwnClass || Boolean(properties.color ?? styleOf(element, "(?:color|background-color|text-decoration)"));
}

function whole(element: Element, inLine: boolean): Html {
  const html = toHtml(element);
  if (/^(script|style)$/.test(element.tagName)) return { type: "html", value: html };
  // A blank line would end the HTML, and Markdown would take over in the middle of it.
  const value = html
    .replace(/<(pre|textarea)\b[^]*?<\/\1>/g, (text) => text.replaceAll("\n", "&#10;"))
    .replace(/\n\s*\n/g, "\n");
  return inLine ? inlineHtml(value) : { type: "html", value };
}

/** The element's own tags, with its content as Markdown between them. */
function tagsAround(state: State, element: Element): RootContent[] {
  const empty = toHtml({ ...element, children: [] });
  const close = `</${element.tagName}>`;
  if (!element.children.length || !empty.endsWith(close)) return [whole(element, !isBlock(element))];
  const open = empty.slice(0, -close.length).replace(/\s*\n\s*/g, " ");
  if (!isBlock(element) && !element.children.some(isBlock)) {
    return [inlineHtml(open), ...state.all(element), inlineHtml(close)];
  }
  return [{ type: "html", value: open }, ...state.toFlow(state.all(element)), { type: "html", value: close }];
}

/** The element as HTML, if Markdown has no form for it. */
export function keptHtml(state: State, element: Element): RootContent[] | undefined {
  const { tagName, properties } = element;
  if (WHOLE.test(tagName)) return [whole(element, !isBlock(element))];
  if (tagName === "table" && isBeyondGfm(element)) return [whole(element, false)];
  // The script beside an embedded tweet or photo looks for its class.
  if (tagName === "blockquote" && /twitter-|instagram-|tiktok-/.test(classesOf(element).join()))
    return [whole(element, false)];
  if (tagName === "a" && !properties.href)
    return properties.id || properties.name ? tagsAround(state, element) : state.all(element);
  if (HAS_MARKDOWN_FORM.test(tagName)) return undefined;
  if (!MERE_WRAPPERS.test(tagName) || carriesMeaning(element)) return tagsAround(state, element);
  return isBlock(element) ? state.toFlow(state.all(element)) : state.all(element);
}
