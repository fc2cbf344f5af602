import type { Heading, Nodes, Paragraph, PhrasingContent, TableCell, Text } from "mdast";
import { dialectOf } from "../../dialects/index.js";
import { positionInText } from "../tree/text-position.js";
import { walk } from "../tree/walk.js";
import type { MarkdownStep } from "../types.js";

function withLinks(text: Text, domains: RegExp): PhrasingContent[] {
  const { value, position } = text;
  const nodes: PhrasingContent[] = [];
  let [done, line] = [0, position?.start.line ?? 1];
  const takeUpTo = (end: number): Text => {
    const part: Text = { type: "text", value: value.slice(done, end), position: positionInText(text, done, end, line) };
    [done, line] = [end, line + part.value.split("\n").length - 1];
    return part;
  };
  for (const { 0: address, index } of value.matchAll(domains)) {
    if (index > done) nodes.push(takeUpTo(index));
    const label = takeUpTo(index + address.length);
    nodes.push({ type: "link", url: `http://${address}`, children: [label], position: label.position });
  }
  if (!done) return [text];
  return done < value.length ? [...nodes, takeUpTo(value.length)] : nodes;
}

function linkInBlock(block: Paragraph | Heading | TableCell, domains: RegExp): void {
  const parents: { children: PhrasingContent[] }[] = [block];
  let hasLinkTag = false;
  walk<Nodes>(block, (node) => {
    hasLinkTag ||= node.type === "html" && /^<a\s/i.test(node.value);
    if (node.type !== "strong" && node.type !== "emphasis" && node.type !== "delete") return false;
    return parents.push(node);
  });
  // Its words are siblings of the tag, and a link may hold no other.
  if (hasLinkTag) return;
  for (const parent of parents) {
    parent.children = parent.children.flatMap((child) => (child.type === "text" ? withLinks(child, domains) : child));
  }
}

/** Makes a link of each `example.com`, if the dialect's generator did. */
export const linkBareDomains: MarkdownStep = (tree, { settings }) => {
  const { bareDomains } = dialectOf(settings);
  if (!bareDomains) return;
  walk<Nodes>(tree, (node) => {
    if (node.type !== "paragraph" && node.type !== "heading" && node.type !== "tableCell") return true;
    linkInBlock(node, bareDomains);
    return false;
  });
};
