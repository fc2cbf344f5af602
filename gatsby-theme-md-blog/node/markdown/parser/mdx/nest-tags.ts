import type { Paragraph, Parents, Root, RootContent } from "mdast";
import type { MdxJsxFlowElement, MdxJsxTextElement } from "mdast-util-mdx";
import { INLINE_TAGS } from "../../text/prose.js";
import { VOID_TAGS } from "../../tree/elements.js";
import { LITERAL_BRACKET, MdxSyntaxError } from "./syntax-error.js";

/** An element, or while it has `half`, one of its two tags. */
export type Tag = (MdxJsxFlowElement | MdxJsxTextElement) & { half?: "opening" | "closing" };

const isTag = (node: RootContent): node is Tag =>
  node.type === "mdxJsxFlowElement" || node.type === "mdxJsxTextElement";
const halfOf = (node: RootContent | undefined): Tag["half"] => (node && isTag(node) ? node.half : undefined);
const isSpace = (node: RootContent): boolean => node.type === "text" && !node.value.trim();
const isInlineHtml = (node: RootContent): boolean =>
  isTag(node) && (INLINE_TAGS.has(node.name ?? "") || node.name === "img" || node.name === "br");

/** A tag whose partner is in another block, or an element at which a browser would end the paragraph. */
const endsParagraph = (node: RootContent): boolean =>
  isTag(node) &&
  (Boolean(node.half) ||
    /^(div|p|h[1-6]|[uod]l|table|figure|details|summary|blockquote|section|aside|hr)$/.test(node.name ?? ""));

/** Elements in which a paragraph would be invalid HTML, which a browser rearranges and React then cannot hydrate. */
const holdsTextOnly = ({ name }: Tag): boolean =>
  /^(p|h[1-6]|button|label|summary|legend|option|textarea|title|text|tspan|pre)$/.test(name ?? "") ||
  INLINE_TAGS.has(name ?? "");

function unpaired(tag: Tag): MdxSyntaxError {
  const [name, line] = [tag.name ?? "", tag.position?.start.line ?? 1];
  return tag.half === "closing"
    ? new MdxSyntaxError(`</${name}> closes nothing`, line, `Remove it, or open <${name}> in the same block.`)
    : new MdxSyntaxError(`<${name}> is never closed`, line, `Add </${name}>, or write <${name} />. ${LITERAL_BRACKET}`);
}

/** Turns what was in a line into a block, or the reverse. */
function retyped(node: RootContent, to: "Flow" | "Text"): RootContent {
  return Object.assign(node, { type: node.type.replace(/^(mdx(?:Jsx)?)(?:Flow|Text)/, `$1${to}`) });
}

/** A callout's `[!NOTE]` line and what is below it, which is all that will be left of the paragraph. */
function cutBelowMarker(paragraph: Paragraph): [Paragraph, Paragraph] | undefined {
  const texts = paragraph.children.map((child) => (child.type === "text" ? child.value : ""));
  const end = texts.findIndex((text) => text.includes("\n"));
  if (!texts[0]?.startsWith("[!") || !/^.*\n$/.test(texts[end] ?? "")) return undefined;
  return [
    { ...paragraph, children: paragraph.children.slice(0, end + 1) },
    { ...paragraph, children: paragraph.children.slice(end + 1) },
  ];
}

/** A paragraph of nothing but tags and expressions is none, as in MDX. Inline HTML among prose keeps its paragraph. */
function unravel(node: RootContent, parent: Parents): RootContent[] {
  if (node.type !== "paragraph") return [node];
  const [marker, below] = (parent.type === "blockquote" && cutBelowMarker(node)) || [];
  const blocks = below && unravel(below, parent);
  if (marker && blocks && blocks[0] !== below) return [marker, ...blocks];
  const shown = node.children.filter((child) => !isSpace(child) && child.type !== "html");
  const isAllCode = shown.length > 0 && shown.every((child) => child.type.startsWith("mdx"));
  const isInElement = parent.type.startsWith("mdx");
  if (!isAllCode || (!isInElement && shown.some(isInlineHtml))) return [node];
  const keepsSpaces = shown.some((child) => isInlineHtml(child) || !isTag(child));
  return node.children.filter((child) => keepsSpaces || !isSpace(child)).map((child) => retyped(child, "Flow"));
}

function withoutParagraphs(blocks: RootContent[], { name }: Tag): RootContent[] {
  const showsBlankLines = name === "pre" || name === "textarea";
  const gapBefore = (at: number): string => {
    const lines = (blocks[at]?.position?.start.line ?? 0) - (blocks[at - 1]?.position?.end.line ?? Infinity);
    return "\n".repeat(showsBlankLines ? Math.max(1, lines) : 1);
  };
  return blocks.flatMap((block, at): RootContent[] => [
    ...(at > 0 ? [{ type: "text", value: gapBefore(at) } as const] : []),
    ...(block.type === "paragraph" ? block.children : [retyped(block, "Text")]),
  ]);
}

function close(element: Tag, content: RootContent[], closing: Tag): void {
  const isBlock = element.type === "mdxJsxFlowElement";
  const blocksAs = (): RootContent[] =>
    holdsTextOnly(element) ? withoutParagraphs(content, element) : content.flatMap((node) => unravel(node, element));
  Object.assign(element, { children: isBlock ? blocksAs() : content });
  if (element.position && closing.position) element.position.end = closing.position.end;
  delete element.half;
}

/** Pairs the tags among siblings. Those with no partner here keep their `half`. */
function pair(siblings: RootContent[]): RootContent[] {
  const result: RootContent[] = [];
  const open: Tag[] = [];
  for (const node of siblings) {
    if (isTag(node) && VOID_TAGS.has(node.name ?? "")) {
      if (node.half === "closing") continue;
      delete node.half;
    }
    const last = open.at(-1);
    if (isTag(node) && node.half === "closing" && last) {
      if (last.name !== node.name) throw unpaired(open.some(({ name }) => name === node.name) ? last : node);
      close(last, result.splice(result.lastIndexOf(last) + 1), node);
      open.pop();
      continue;
    }
    if (halfOf(node) === "opening") open.push(node as Tag);
    result.push(node);
  }
  return result;
}

/** Cuts a paragraph at such tags, as in `<Note>One.⏎⏎Two.</Note>`. */
function cutAtTags(paragraph: Paragraph): RootContent[] {
  const blocks: RootContent[] = [];
  let run: Paragraph["children"] = [];
  const endRun = (): void => {
    const [start, end] = [run[0]?.position?.start, run.at(-1)?.position?.end];
    if (!run.every(isSpace)) blocks.push({ ...paragraph, children: run, position: start && end && { start, end } });
    run = [];
  };
  for (const child of paragraph.children) {
    if (endsParagraph(child)) {
      endRun();
      blocks.push(retyped(child, "Flow"));
    } else run.push(child);
  }
  endRun();
  return blocks;
}

/** Nests what is in a node. Gives the nodes that take its place: closing tags at its end move out, to after it. */
function nest(node: RootContent | Root): RootContent[] {
  if (!("children" in node) || node.type.startsWith("mdx")) return [node as RootContent];
  const children = pair(node.children.flatMap(nest)).flatMap((child) => unravel(child, node));
  Object.assign(node, { children });
  if (node.type === "paragraph") return children.some(endsParagraph) ? cutAtTags(node) : [node];
  const after: RootContent[] = [];
  while (node.type !== "root" && halfOf(children.at(-1)) === "closing") after.unshift(...children.splice(-1));
  const stray = children.findLast(halfOf);
  if (stray) throw unpaired(stray as Tag);
  const isLine = node.type === "heading" || node.type === "tableCell";
  return [node as RootContent, ...after.map((tag) => (isLine ? retyped(tag, "Flow") : tag))];
}

/** Makes elements of a tree's opening and closing tags. @throws {MdxSyntaxError} for one with no partner. */
export function nestTags(tree: Root): void {
  nest(tree);
}
