import type { Image, Link, Nodes, PhrasingContent, Text } from "mdast";
import { positionInText } from "../tree/text-position.js";
import { walk } from "../tree/walk.js";
import type { MarkdownStep, RenderHost } from "../types.js";

type Exists = (...reference: Parameters<RenderHost["resolve"]>) => boolean;

const SPACED = /(!?)\[([^[\]\n]*)\]\(((?:[^()"\n]|\([^()\n]*\))+)(?:"([^"\n]*)")?\)/g;

function split(text: Text, isInLink: boolean, exists: Exists): PhrasingContent[] {
  const parts: PhrasingContent[] = [];
  let line = text.position?.start.line ?? 1;
  let counted = 0;
  let done = 0;
  const addText = (to: number): void => {
    const value = text.value.slice(done, to);
    if (value) parts.push({ type: "text", value, position: positionInText(text, done, to, line) });
  };
  for (const { 0: whole, 1: bang, 2: label = "", 3: path = "", 4: title, index } of text.value.matchAll(SPACED)) {
    line += text.value.slice(counted, index).split("\n").length - 1;
    counted = index;
    const url = path.trim();
    if (!url.includes(" ") || (isInLink && !bang) || !exists(url, bang ? "image" : "link", line)) continue;
    addText(index);
    done = index + whole.length;
    const position = positionInText(text, index, done, line);
    const image: Image = { type: "image", url, title, alt: label, position };
    const link: Link = { type: "link", url, title, children: [{ type: "text", value: label }], position };
    parts.push(bang ? image : link);
  }
  addText(text.value.length);
  return done ? parts : [text];
}

/** `![a](my pic.png)` is text to Markdown, but an image or a link here, if that file exists. */
export const readSpacedPaths: MarkdownStep = (tree, { host }) => {
  const exists: Exists = (url, usage, line) => ["file", "entry"].includes(host.resolve(url, usage, line).type);
  const isCandidate = (node: Nodes): node is Text => node.type === "text" && node.value.includes("](");
  walk<Nodes>(tree, (node, ancestors) => {
    if (!("children" in node) || !node.children.some(isCandidate)) return;
    const isInLink = [...ancestors, node].some(({ type }) => type === "link" || type === "linkReference");
    node.children = (node.children as PhrasingContent[]).flatMap((child) =>
      isCandidate(child) ? split(child, isInLink, exists) : child,
    );
  });
};
