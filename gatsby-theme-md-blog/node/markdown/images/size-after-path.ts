import type { Image, Nodes, PhrasingContent, Text } from "mdast";
import { afterInline } from "../attributes/braces.js";
import { textCutter } from "../tree/text-position.js";
import { walk } from "../tree/walk.js";
import type { MarkdownStep } from "../types.js";

const SIDE = String.raw`(\d+(?:px|%)?)`;
// A typography plugin may have curled the quotes.
const TITLE = String.raw`(?: +["'“‘]([^\n]{0,500}?)["'”’])?`;
const SIZED = new RegExp(
  String.raw`!\[([^[\]]*)\]\(([^\s"][^"\n]{0,500}?)${TITLE} +=(?=\*?x?\d)(?:${SIDE}|\*)?(?:x(?:${SIDE}|\*)?)?${TITLE} *\)`,
  "g",
);
const OPEN_PATH = /!\[[^[\]]*\]\([^\s)]*$/;

/** The parser has made a bare link of a path that is a URL, or looks like an email address, as `mug@2x.png` does. */
function rejoinPaths(siblings: PhrasingContent[]): PhrasingContent[] {
  const kept: PhrasingContent[] = [];
  for (const node of siblings) {
    const [before, link] = kept.slice(-2);
    const [address] = link?.type === "link" ? link.children : [];
    const closesSize = node.type === "text" && /^[^)\n]* =[*x\d]/.test(node.value);
    if (closesSize && before?.type === "text" && address?.type === "text" && OPEN_PATH.test(before.value)) {
      before.value += address.value + node.value;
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
    parts.push(before, { type: "image", url: path.replace(/^<|>$/g, ""), alt, title, position, data: { hProperties } });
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
    node.children = rejoinPaths(node.children as PhrasingContent[]).flatMap((child) =>
      isCandidate(child) ? split(child, body) : child,
    );
  });
};
