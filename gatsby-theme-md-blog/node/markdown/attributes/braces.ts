import type { Heading, Nodes, Paragraph, Parents, RootContent, Table, Text } from "mdast";
import { walk } from "../tree/walk.js";
import type { MarkdownStep } from "../types.js";
import { leadingBraces, trailingBraces, type Braces } from "./brace-syntax.js";
import { addMarkdownAttributes } from "./merge.js";
import { rejoinBraces } from "./rejoin-braces.js";

const INLINE_TARGETS = new Set("link linkReference image imageReference inlineCode emphasis strong delete".split(" "));

/** The property that holds an image's `{title=…}`, so that it does not replace a `'#key=value'` title. */
export const BRACE_TITLE = "dataMdBlogTitle";

/** The parser has dropped the backslash of `\{`, so only the source can tell. */
function isEscaped(braces: Braces, { position }: Text, source: string): boolean {
  const written = source.slice(position?.start.offset ?? 0, position?.end.offset ?? 0);
  const beforeEachBrace = written.split("{").slice(-braces.text.split("{").length, -1);
  return beforeEachBrace.some((text) => text.endsWith("\\"));
}

function lastBraces(parent: Parents, source: string): { braces: Braces; text: Text; before: string } | undefined {
  const text = parent.children.at(-1);
  if (text?.type !== "text") return undefined;
  const braces = trailingBraces(text.value);
  if (!braces || isEscaped(braces, text, source)) return undefined;
  return { braces, text, before: text.value.slice(0, -braces.text.length) };
}

/** The braces of a paragraph or cell that holds nothing else. */
function onlyBraces(parent: Parents, source: string): Braces | undefined {
  const found = parent.children.length === 1 ? lastBraces(parent, source) : undefined;
  return found?.before === "" ? found.braces : undefined;
}

/** Gives the braces at the start of a text to the node before it. */
export function afterInline(target: RootContent, text: Text, source: string): void {
  const braces = leadingBraces(text.value);
  if (!braces || source[text.position?.start.offset ?? -1] === "\\") return;
  const { title, ...others } = braces.properties;
  const isImage = target.type === "image" || target.type === "imageReference";
  addMarkdownAttributes(target, isImage && title ? { ...others, [BRACE_TITLE]: title } : braces.properties);
  text.value = text.value.slice(braces.text.length);
}

function afterHeading(heading: Heading, source: string): void {
  const found = lastBraces(heading, source);
  if (!found || (found.before === "" && heading.children.length === 1)) return;
  // `\frac{#1}` and `set{a=1}` are words, but CJK headings leave out the space before `{#id}`.
  if (/[A-Za-z\d{$]$/.test(found.before) && !/^\{[:#.]/.test(found.braces.text)) return;
  found.text.value = found.before.trimEnd();
  addMarkdownAttributes(heading, found.braces.properties);
}

/** Markdown reads a line below a list or quote as more of its last paragraph. The indent says which block is meant. */
function blockEndedBy(paragraph: Paragraph, ancestors: Nodes[], source: string): Nodes {
  const end = paragraph.position?.end.offset ?? 0;
  const indent = source.slice(source.lastIndexOf("\n", end - 1) + 1, end).indexOf("{");
  const [list, item] = ancestors.slice(-2);
  const isTight = list?.type === "list" && !list.spread && list.children.every((each) => !each.spread);
  // The paragraphs of a tight list have no element.
  let block = isTight && item ? item : paragraph;
  let inner: Nodes = paragraph;
  for (const outer of ancestors.slice(1).reverse() as Parents[]) {
    if (outer.children.at(-1) !== inner || (outer.position?.start.column ?? 0) <= indent) break;
    block = inner = outer;
  }
  return block;
}

function belowParagraph(paragraph: Paragraph, ancestors: Nodes[], source: string): void {
  const found = lastBraces(paragraph, source);
  if (!found?.before.endsWith("\n")) return;
  found.text.value = found.before.slice(0, -1);
  addMarkdownAttributes(blockEndedBy(paragraph, ancestors, source), found.braces.properties);
}

/** Markdown reads a line below a table as one more row. */
function belowTable(table: Table, source: string): void {
  const row = table.children.length > 1 ? table.children.at(-1) : undefined;
  const [cell, ...more] = row?.children ?? [];
  const braces = cell && !more.length && source[row?.position?.start.offset ?? -1] === "{" && onlyBraces(cell, source);
  if (!braces) return;
  table.children.pop();
  addMarkdownAttributes(table, braces.properties);
}

/** Gives braces to the sibling before them. Says whether `node` is used up. */
function attachToPrevious(node: RootContent, previous: RootContent, source: string): boolean {
  if (node.type === "text" && INLINE_TARGETS.has(previous.type)) {
    afterInline(previous, node, source);
    return node.value === "";
  }
  if (node.type !== "paragraph" || !node.position || previous.position?.end.line !== node.position.start.line - 1) {
    return false;
  }
  const braces = onlyBraces(node, source);
  if (braces) addMarkdownAttributes(previous, braces.properties);
  return Boolean(braces);
}

function amongChildren(parent: Parents, source: string): void {
  rejoinBraces(parent, source);
  const kept: RootContent[] = [];
  for (const child of parent.children) {
    const previous = kept.at(-1);
    if (!previous || !attachToPrevious(child, previous, source)) kept.push(child);
  }
  parent.children = kept;
}

/** `{.class #id key=value}` after a heading, link, image or code span, or on the line below a block. */
export const applyBraces: MarkdownStep = (tree, { entry: { body } }) => {
  if (!body.includes("{")) return;
  amongChildren(tree, body);
  walk<Nodes>(tree, (node, ancestors) => {
    if (node.type === "table") belowTable(node, body);
    if ("children" in node) amongChildren(node, body);
    if (node.type === "heading") afterHeading(node, body);
    if (node.type === "paragraph") belowParagraph(node, ancestors, body);
  });
};
