import type { Element, Nodes, Parents, Root, RootContent } from "hast";
import { isBlank, isElement } from "../tree/elements.js";
import { walk } from "../tree/walk.js";

const INLINE = new Set(
  "a abbr b br cite code del em i img ins kbd mark picture q s small span strong sub sup u".split(" "),
);
/** Elements that go with an image that is all they hold. */
const CARRIERS = new Set(["a", "picture", "em", "strong", "b", "i"]);

/** An `<img>` and where it stands. */
export interface FoundImage {
  image: Element;
  /** The image, or the link or `<picture>` that holds it alone. */
  unit: Element;
  /** From the root to the parent of `unit`. */
  ancestors: Parents[];
  standsAlone: boolean;
  /** Whether the author has chosen its files, with `srcset` or `<picture>`. */
  hasOwnSources: boolean;
  /** The characters of text that come before it. */
  textBefore: number;
}

function holdsOnly(parent: Parents, child: RootContent): boolean {
  return parent.children.every((node) => node === child || isBlank(node) || isElement(node, "source"));
}

/** The children that share no line with another, of a parent that holds blocks. */
function blocksOf(parent: Parents): Set<RootContent> {
  const shown = parent.children.filter((node) => !isBlank(node));
  const isInline = (node: RootContent): boolean => node.type !== "element" || INLINE.has(node.tagName);
  const runTogether = (first?: RootContent, second?: RootContent): boolean => {
    if (!first || !second || !isInline(first) || !isInline(second)) return false;
    return (second.position?.start.line ?? 0) - (first.position?.end.line ?? 0) < 2;
  };
  return new Set(shown.filter((node, at) => !runTogether(shown[at - 1], node) && !runTogether(node, shown[at + 1])));
}

export function findImages(tree: Root): FoundImage[] {
  const found: FoundImage[] = [];
  const blocks = new Map<Parents, Set<RootContent>>();
  const standsAlone = (unit: Element, parent: Parents): boolean => {
    if (parent.type === "element" && parent.tagName !== "blockquote") {
      return parent.tagName === "p" && holdsOnly(parent, unit);
    }
    if (!blocks.has(parent)) blocks.set(parent, blocksOf(parent));
    return blocks.get(parent)?.has(unit) ?? false;
  };
  let textBefore = 0;
  walk<Nodes>(tree, (node, path) => {
    if (node.type === "text") textBefore += node.value.length;
    if (!isElement(node, "img")) return;
    const ancestors = [...path] as Parents[];
    const hasOwnSources = Boolean(node.properties.srcSet) || isElement(ancestors.at(-1), "picture");
    let unit: Element = node;
    for (let parent = ancestors.at(-1); parent?.type === "element"; parent = ancestors.at(-1)) {
      if (!CARRIERS.has(parent.tagName) || !holdsOnly(parent, unit)) break;
      unit = parent;
      ancestors.pop();
    }
    const alone = standsAlone(unit, ancestors.at(-1) ?? tree);
    found.push({ image: node, unit, ancestors, standsAlone: alone, hasOwnSources, textBefore });
  });
  return found;
}
