import type { Element, ElementContent, Nodes, Parents, Root, RootContent } from "hast";
import { walk } from "./walk.js";

export const VOID_TAGS = new Set("area base br col embed hr img input link meta param source track wbr".split(" "));

export function eachElement(tree: Root, visitor: (element: Element, ancestors: Parents[]) => unknown): void {
  walk<Nodes>(tree, (node, ancestors) => node.type === "element" && visitor(node, ancestors as Parents[]));
}

export function isElement(node: Nodes | undefined, tagName: string): node is Element & { tagName: string } {
  return node?.type === "element" && node.tagName === tagName;
}

export function createElement(
  tagName: string,
  properties: Element["properties"],
  children: ElementContent[] = [],
): Element {
  return { type: "element", tagName, properties, children };
}

/** Turns a node into another where it stands, with no search of its parent. `replacement` must not hold `node`. */
export function become(node: Element, replacement: Element): void {
  Object.assign(node, replacement);
}

/** Whether a reader sees nothing of a node. */
export function isBlank(node: RootContent): boolean {
  return node.type === "comment" || (node.type === "text" && !node.value.trim());
}

/** An attribute's value, if it has one that is text or a number. */
export function attribute(element: Element, property: string): string | undefined {
  const value = element.properties[property];
  return typeof value === "string" || typeof value === "number" ? String(value) : undefined;
}

/** What a `#link` may call an element. */
export function namesOf(element: Element): string[] {
  const names = [attribute(element, "id"), element.tagName === "a" ? attribute(element, "name") : undefined];
  return names.filter((name): name is string => Boolean(name));
}
