import type { Element, ElementContent, Parents } from "hast";
import { h } from "hastscript";
import { isBlank, isBlock } from "./tree.js";

const HOLDS_PARAGRAPHS = /^(div|blockquote|section|article|aside|center|details|li|dd|td)$/;
const KEEPS_LINES = /^(pre|script|style|textarea|svg|math|select|object|video|audio|iframe|picture)$/;

const isBreak = (node: ElementContent | undefined): boolean => node?.type === "element" && node.tagName === "br";

/** Each line end inside a stretch of text becomes a `<br>`, unless one is there already. */
function withBreaks(stretch: ElementContent[]): ElementContent[] {
  return stretch.flatMap((node, index): ElementContent[] => {
    if (node.type !== "text") return [node];
    let { value } = node;
    if (index === 0 || isBreak(stretch[index - 1])) value = value.replace(/^\s*\n/, " ");
    if (index === stretch.length - 1 || isBreak(stretch[index + 1])) value = value.replace(/\n\s*$/, " ");
    const lines = value.split("\n").map((line): ElementContent => ({ type: "text", value: line }));
    return lines.flatMap((line, number) => (number ? [h("br"), line] : [line]));
  });
}

/** WordPress embeds an address that stands alone. */
function asEmbed([node, ...rest]: ElementContent[]): Element[] | undefined {
  const href = node?.type === "text" && rest.length === 0 ? node.value.trim() : "";
  return /^https?:\/\/\S+$/.test(href) ? [h("a", { href }, href)] : undefined;
}

/** Blocks, and between them the stretches of text that blank lines separate. */
function splitStretches(children: ElementContent[], atBlankLines: boolean): (Element | ElementContent[])[] {
  let stretch: ElementContent[] = [];
  const parts: (Element | ElementContent[])[] = [stretch];
  for (const child of children) {
    if (child.type === "element" && isBlock(child)) {
      parts.push(child, (stretch = []));
    } else if (child.type === "text" && atBlankLines) {
      for (const [index, value] of child.value.split(/\n\s*\n/).entries()) {
        if (index) parts.push((stretch = []));
        stretch.push({ type: "text", value });
      }
    } else stretch.push(child);
  }
  return parts.filter((part) => !Array.isArray(part) || !part.every(isBlank));
}

/** WordPress's classic editor stores no `<p>` or `<br>`: it makes them from line ends as it shows the post. */
export function addParagraphs(parent: Parents): void {
  if (parent.type === "element" && KEEPS_LINES.test(parent.tagName)) return;
  const children = parent.children.filter((child) => child.type !== "doctype") as ElementContent[];
  for (const child of children) if (child.type === "element") addParagraphs(child);
  if (children.every(isBlank)) return;
  const splits = parent.type !== "element" || HOLDS_PARAGRAPHS.test(parent.tagName);
  const parts = splitStretches(children, splits);
  const wraps = splits && (parent.type === "root" || parts.filter(Array.isArray).length > 1);
  parent.children = parts.flatMap((part) => {
    if (!Array.isArray(part)) return [part];
    return wraps ? [h("p", asEmbed(part) ?? withBreaks(part))] : withBreaks(part);
  });
}
