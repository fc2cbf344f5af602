import type { Image, Nodes, PhrasingContent, Text } from "mdast";
import { afterInline } from "../attributes/braces.js";
import { textCutter } from "../tree/text-position.js";
import { walk } from "../tree/walk.js";
import type { MarkdownStep } from "../types.js";

const SIDE = String.raw`(\d+(?:px|%)?)`;
const PATH = String.raw`((?:[^()"\n]|\([^()\n]{0,100}\)){1,500}?)`;
// A typography plugin may have curled the quotes.
const TITLE = String.raw`(?: +["'“‘]([^\n]{0,500}?)["'”’])?`;
const SIZED = new RegExp(
  String.raw`!\[([^[\]]*)\]\(${PATH}${TITLE} +=(?=\*?x?\d)(?:${SIDE}|\*)?(?:[x*](?:${SIDE}|\*)?)?${TITLE} *\)`,
  "g",
);
const OPEN_IMAGE = /!\[[^[\]]*(\]\([^\s)]*)?$/;

/** The parser has found a bare link in a path such as `https://…` or `mug@2x.png`, or emphasis in an alt text. */
function rejoinImages(siblings: PhrasingContent[]): PhrasingContent[] {
  const kept: PhrasingContent[] = [];
  for (const node of siblings) {
    const [before, middle] = kept.slice(-2);
    const [inner, more] = middle && "children" in middle ? middle.children : [middle];
    const opening = before?.type === "text" && OPEN_IMAGE.exec(before.value)?.[0];
    const rest = node.type === "text" && inner && "value" in inner && !more && inner.value + node.value;
    if (opening && rest && (opening + rest).search(SIZED) === 0) {
      before.value += rest;
      before.position &&= node.position && { start: before.position.start, end: node.position.end };
      kept.pop();
    } else kept.push(node);
  }
  return kept;
}

function split(text: Text, body: string): PhrasingContent[] {
  const written = body.slice(text.position?.start.offset ?? 0, text.position?.end.offset ?? 0);
  const cut = textCutter(text);
  const parts: PhrasingContent[] = [];
  let done = 0;
  for (const match of text.value.matchAll(SIZED)) {
    const [whole, alt = "", path = "", titleBefore, width, height, title = titleBefore] = match;
    if ([`\\![${alt}`, `!\\[${alt}`].some((escaped) => written.includes(escaped))) continue;
    const before = cut(match.index - done);
    const { position } = cut(whole.length);
    const hProperties = { ...(width && { width }), ...(height && { height }) };
    parts.push(before, {
      type: "image",
      url: path.trim().replace(/^<|>$/g, ""),
      alt,
      title,
      position,
      data: { hProperties },
    });
    done = match.index + whole.length;
  }
  if (!done) return [text];
  parts.push(cut());
  for (let at = 1; at < parts.length; at += 2) afterInline(parts[at] as Image, parts[at + 1] as Text, body);
  return parts.filter((part) => part.type !== "text" || part.value);
}

/** `![Mug](mug.png =240x)` is text to Markdown, and a sized image to HackMD and many other editors. */
export const readSizesAfterPaths: MarkdownStep = (tree, { entry: { body } }) => {
  if (!/ =\*?x?\d/.test(body)) return;
  const isCandidate = (node: Nodes): node is Text => node.type === "text" && node.value.includes("![");
  walk<Nodes>(tree, (node) => {
    if (!("children" in node) || !node.children.some(isCandidate)) return;
    node.children = rejoinImages(node.children as PhrasingContent[]).flatMap((child) =>
      isCandidate(child) ? split(child, body) : child,
    );
  });
};
