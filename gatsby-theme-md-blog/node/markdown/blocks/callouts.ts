import type { Element, ElementContent } from "hast";
import { h, s } from "hastscript";
import type { Nodes } from "mdast";
import { fileLine } from "../../content/entry.js";
import { dialectOf } from "../../dialects/index.js";
import type { Strings } from "../../locales/strings.js";
import { findIcon } from "../../options/icons.js";
import type { Settings } from "../../options/settings.js";
import { addClass, findElements, isWhiteSpace } from "../tree/elements.js";
import { walk } from "../tree/walk.js";
import type { HtmlStep, MarkdownStep } from "../types.js";
import { hasPlugin } from "../user-plugins/has-plugin.js";
import { calloutTitle, findCalloutKind } from "./callout-kinds.js";
import { CONTAINER, takeTitle } from "./containers.js";

const MARKER = /^\s*\[!(\p{L}[\p{L}\d_-]*)(?:\|[^\]\n]*)?\]([+-]?)[ \t]*/u;
const ESCAPED_MARKER = /^(?:[\\&]|\[!?[a-z]*[\\&])/i;
const IS_QUOTE = "dataMdBlogQuote";

interface Callout {
  name: string;
  title: ElementContent[];
  folds: boolean;
}

const hasCalloutPlugin = (settings: Settings): boolean => hasPlugin(settings, /callout|alert|admonition/i);

const isCallout = (name: string, settings: Settings): boolean =>
  Boolean(findCalloutKind(name) ?? (dialectOf(settings).anyCalloutName && !hasCalloutPlugin(settings)));

function drawIcon(name: string): Element | undefined {
  const icon = findIcon(name)?.icon;
  if (!icon) return undefined;
  const [width, height, , , outline] = icon;
  return s(
    "svg",
    { ariaHidden: "true", width: "1em", height: "1em", viewBox: `0 0 ${width} ${height}`, fill: "currentColor" },
    s("path", { d: String(outline) }),
  );
}

/** Removes a paragraph's first line and gives it. */
function takeFirstLine({ children }: Element): ElementContent[] {
  const end = children.findIndex((node) =>
    node.type === "text" ? node.value.includes("\n") : node.type === "element" && node.tagName === "br",
  );
  const line = children.splice(0, end < 0 ? children.length : end);
  const [next] = children;
  if (next?.type === "text") {
    const at = next.value.indexOf("\n");
    line.push({ type: "text", value: next.value.slice(0, at) });
    next.value = next.value.slice(at + 1);
  } else {
    children.shift();
  }
  return line;
}

/** Marks a quote whose marker is escaped, which only the source can tell, and hints at a marker that is unknown. */
export const readQuoteMarkers: MarkdownStep = (tree, { entry, settings, host }) => {
  walk<Nodes>(tree, (node) => {
    const [first] = node.type === "blockquote" ? node.children : [];
    const [text] = first?.type === "paragraph" ? first.children : [];
    const name = text?.type === "text" ? MARKER.exec(text.value)?.[1] : undefined;
    if (!name || !text?.position) return node.type !== "paragraph";
    const { offset = 0, line } = text.position.start;
    if (ESCAPED_MARKER.test(entry.body.slice(offset, offset + 20))) {
      ((node.data ??= {}).hProperties ??= {})[IS_QUOTE] = "";
    } else if (!isCallout(name.toLowerCase(), settings) && !hasCalloutPlugin(settings)) {
      host.report({
        severity: "hint",
        kind: "unknown-callout",
        file: entry.file,
        line: fileLine(entry, line),
        message: `shown as a quote, since no callout has this name: [!${name}]`,
        fix: `For a callout with that title, write [!NOTE] ${name}.`,
      });
    }
    return true;
  });
};

/** Takes `[!NOTE]` or the like out of a quote. The rest of that line is the title. */
function fromQuote(quote: Element, settings: Settings): Callout | undefined {
  if (IS_QUOTE in quote.properties) return void Reflect.deleteProperty(quote.properties, IS_QUOTE);
  const first = quote.children.find((node) => !isWhiteSpace(node));
  const paragraph = first?.type === "element" && first.tagName === "p" ? first : quote;
  const [opening] = paragraph.children;
  if (opening?.type !== "text") return undefined;
  const [marker = "", written = "", fold] = MARKER.exec(opening.value) ?? [];
  const name = written.toLowerCase();
  if (!name || !isCallout(name, settings)) return undefined;

  opening.value = opening.value.slice(marker.length);
  const title = takeFirstLine(paragraph);
  quote.children = quote.children.filter((node) => node !== paragraph || !paragraph.children.every(isWhiteSpace));
  if (fold === "+") quote.properties.open = true;
  return { name, title, folds: Boolean(fold) };
}

function fromContainer(container: Element): Callout | undefined {
  const name = container.properties[CONTAINER];
  if (typeof name !== "string" || (name !== "details" && !findCalloutKind(name))) return undefined;
  return { name, title: takeTitle(container), folds: name === "details" };
}

function becomeCallout(element: Element, { name, title, folds }: Callout, strings: Strings): void {
  const { kind = "note", icon } =
    findCalloutKind(name) ?? (name === "details" ? undefined : findCalloutKind("note")) ?? {};
  element.tagName = folds ? "details" : "div";
  addClass(element, "md-blog-callout");
  element.properties.dataKind = kind;
  if (!folds) element.properties.role ??= "note";
  // The title is a flex box, in which each piece of the text would be a column.
  const words = title.some(({ type }) => type !== "text") ? h("span", title) : title;
  const shown = title.every(isWhiteSpace) ? calloutTitle(name, strings) : words;
  element.children.unshift(h(`${folds ? "summary" : "p"}.md-blog-callout-title`, {}, icon && drawIcon(icon), shown));
}

/** Makes callouts of `> [!NOTE]` and `:::note`. One that folds is a `<details>`. */
export const renderCallouts: HtmlStep = (tree, { strings, settings }) => {
  const candidates = findElements(
    tree,
    ({ tagName, properties }) => tagName === "blockquote" || CONTAINER in properties,
  );
  for (const { element } of candidates) {
    const callout = element.tagName === "blockquote" ? fromQuote(element, settings) : fromContainer(element);
    if (callout) becomeCallout(element, callout, strings);
  }
};
