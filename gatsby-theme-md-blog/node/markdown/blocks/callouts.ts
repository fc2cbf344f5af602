import type { Element, ElementContent } from "hast";
import { h, s } from "hastscript";
import { findIcon } from "../../options/icons.js";
import type { HtmlStep } from "../types.js";
import { addClass, findElements, isBlank } from "./elements.js";

const KINDS = {
  note: { label: "calloutNote", icon: "fas fa-circle-info" },
  tip: { label: "calloutTip", icon: "fas fa-lightbulb" },
  important: { label: "calloutImportant", icon: "fas fa-circle-exclamation" },
  warning: { label: "calloutWarning", icon: "fas fa-triangle-exclamation" },
  caution: { label: "calloutCaution", icon: "fas fa-hand" },
} as const;

const MARKER = new RegExp(`^\\s*\\[!(${Object.keys(KINDS).join("|")})\\][ \\t]*`, "i");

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

/** Turns a quote that opens with `[!NOTE]` and the like into a callout. The rest of that line is its title. */
export const renderCallouts: HtmlStep = (tree, { strings }) => {
  for (const { element: quote } of findElements(tree, ({ tagName }) => tagName === "blockquote")) {
    const first = quote.children.find((node) => !isBlank(node));
    const paragraph = first?.type === "element" && first.tagName === "p" ? first : quote;
    const [opening] = paragraph.children;
    const marker = opening?.type === "text" && MARKER.exec(opening.value);
    if (!marker) continue;

    const kind = String(marker[1]).toLowerCase() as keyof typeof KINDS;
    opening.value = opening.value.slice(marker[0].length);
    const ownTitle = takeFirstLine(paragraph);
    const title = ownTitle.every(isBlank) ? strings[KINDS[kind].label] : ownTitle;
    const body = quote.children.filter((node) => node !== paragraph || !paragraph.children.every(isBlank));

    quote.tagName = "div";
    addClass(quote, "md-blog-callout");
    quote.properties = { ...quote.properties, dataKind: kind, role: quote.properties.role ?? "note" };
    quote.children = [h("p.md-blog-callout-title", {}, drawIcon(KINDS[kind].icon), title), ...body];
  }
};
