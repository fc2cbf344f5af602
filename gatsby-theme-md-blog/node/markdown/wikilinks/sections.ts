import type { Nodes, Parents, Root, RootContent } from "mdast";
import { toString } from "mdast-util-to-string";
import { fold } from "../../references/spellings.js";
import { lettersOf } from "../links/old-anchors.js";
import { copyTree } from "../tree/copy-tree.js";
import { walk } from "../tree/walk.js";

/** The heading that a wikilink names. Editors leave punctuation out of the name, and `A#B` is the B that follows A. */
export function findHeading<Heading extends { id?: unknown; text: string }>(
  headings: Heading[],
  name: string,
): Heading | undefined {
  const letters = lettersOf(name);
  const found =
    headings.find(({ text }) => fold(text) === fold(name)) ??
    headings.find(({ id }) => id === name) ??
    headings.find(({ text }) => letters && lettersOf(text) === letters);
  const [outerName = "", ...inner] = name.split("#");
  if (found || !inner.length) return found;
  const outer = findHeading(headings, outerName);
  return outer && findHeading(headings.slice(headings.indexOf(outer) + 1), inner.join("#"));
}

function blocksNamed(tree: Root, part: string): RootContent[] | undefined {
  const headings: { id: unknown; text: string; depth: number; node: RootContent; parent: Parents }[] = [];
  let block: RootContent | undefined;
  walk<Nodes>(tree, (node, ancestors) => {
    const parent = ancestors.at(-1) as Parents;
    if (node.type === "heading") {
      const text = toString(node, { includeHtml: false }).trim();
      headings.push({ id: node.data?.hProperties?.id, text, depth: node.depth, node, parent });
    }
    if (node.type === "root" || node.data?.blockId !== part.toLowerCase()) return;
    block ??= node.type === "listItem" ? { type: "list", spread: false, children: [node] } : node;
  });
  if (part.startsWith("^")) return block && [block];
  const heading = findHeading(headings, part);
  if (!heading) return undefined;
  const siblings: RootContent[] = heading.parent.children;
  const start = siblings.indexOf(heading.node);
  const end = siblings.findIndex((node, at) => at > start && node.type === "heading" && node.depth <= heading.depth);
  return siblings.slice(start, end < 0 ? undefined : end);
}

/** A copy of a heading's section or of a block, with the definitions that its links and footnotes need. */
export function sectionOf(tree: Root, part: string): Root | undefined {
  if (!part) return copyTree(tree);
  const blocks = blocksNamed(tree, part);
  if (!blocks) return undefined;
  const definitions: RootContent[] = [];
  walk<Nodes>(tree, (node) => {
    if (node.type === "definition" || node.type === "footnoteDefinition") definitions.push(node);
  });
  return copyTree({ type: "root", children: [...definitions, ...blocks] });
}
