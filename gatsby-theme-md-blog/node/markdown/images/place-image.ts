import type { Element, ElementContent, Parents } from "hast";
import { become, isBlank, isElement } from "../tree/elements.js";
import type { FoundImage } from "./find-images.js";

const holdsTextOnly = (node: Parents): boolean => node.type === "element" && /^(p|h[1-6])$/.test(node.tagName);

/** Takes a lone image out of its paragraph. One with attributes becomes a `<div>`, so that they are not lost. */
export function leaveParagraph({ unit, ancestors }: FoundImage): void {
  const paragraph = ancestors.at(-1);
  if (!isElement(paragraph, "p")) return;
  const holdsMore = paragraph.children.some((node) => node.type === "comment");
  if (holdsMore || Object.keys(paragraph.properties).length) paragraph.tagName = "div";
  else become(paragraph, unit);
}

/** The blocks that a paragraph becomes when figures cut it. A floated one goes first, and leaves the sentence whole. */
function cutAt(block: Element, figures: Element[]): Element[] {
  const floated = figures.filter(({ properties }) => ["left", "right"].includes(String(properties.dataAlign)));
  const others = new Set<ElementContent>(figures.filter((figure) => !floated.includes(figure)));
  const leaving = new Set<ElementContent>(figures);
  const without = (nodes: ElementContent[]): ElementContent[] =>
    nodes
      .filter((node) => !leaving.has(node))
      .map((node) => (node.type === "element" ? Object.assign(node, { children: without(node.children) }) : node));
  const blocks = [...floated];
  let { properties } = block;
  let run: ElementContent[] = [];
  const endRun = (): void => {
    const children = without(run);
    run = [];
    if (children.every(isBlank) && block.tagName === "p") return;
    blocks.push({ ...block, properties, children });
    properties = { ...properties, id: undefined };
  };
  for (const child of block.children) {
    if (block.tagName === "p" && others.delete(child)) {
      endRun();
      blocks.push(child as Element);
    } else run.push(child);
  }
  endRun();
  return [...blocks, ...(others as Set<Element>)];
}

/** HTML allows no `<figure>` in a paragraph or a heading: a browser would end the paragraph there. */
export function liftFigures(figures: FoundImage[]): void {
  const byBlock = new Map<unknown, Element[]>();
  const parents = new Set<Parents>();
  for (const { unit, ancestors } of figures) {
    const depth = ancestors.findIndex(holdsTextOnly);
    const [parent, block] = [ancestors[depth - 1], ancestors[depth]];
    if (!parent) continue;
    parents.add(parent);
    byBlock.set(block, [...(byBlock.get(block) ?? []), unit]);
  }
  for (const parent of parents) {
    parent.children = (parent.children as ElementContent[]).flatMap((child) => {
      const inside = byBlock.get(child);
      return inside ? cutAt(child as Element, inside) : child;
    });
  }
}
