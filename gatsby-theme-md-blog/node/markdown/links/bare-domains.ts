import type { Heading, Nodes, Paragraph, PhrasingContent, TableCell, Text } from "mdast";
import { dialectOf } from "../../dialects/index.js";
import { textCutter } from "../tree/text-position.js";
import { walk } from "../tree/walk.js";
import type { MarkdownStep } from "../types.js";

function withLinks(text: Text, domains: RegExp): PhrasingContent[] {
  const cut = textCutter(text);
  const nodes: PhrasingContent[] = [];
  let done = 0;
  for (const { 0: address, index } of text.value.matchAll(domains)) {
    if (index > done) nodes.push(cut(index - done));
    const label = cut(address.length);
    nodes.push({ type: "link", url: `http://${address}`, children: [label], position: label.position });
    done = index + address.length;
  }
  if (!done) return [text];
  return done < text.value.length ? [...nodes, cut()] : nodes;
}

function linkInBlock(block: Paragraph | Heading | TableCell, domains: RegExp): void {
  const parents: { children: PhrasingContent[] }[] = [block];
  let hasLinkTag = false;
  walk<Nodes>(block, (node) => {
    hasLinkTag ||= node.type === "html" && /^<a\s/i.test(node.value);
    if (node.type !== "strong" && node.type !== "emphasis" && node.type !== "delete") return false;
    return parents.push(node);
  });
  // The text inside a raw `<a>` is not its child in this tree, and could end up as a link within a link.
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
