import type { Element, ElementContent, Nodes, Parents, Root, RootContent } from "hast";
import { fileLine, type Entry } from "../../content/entry.js";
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
  return node.type === "comment" || isWhiteSpace(node);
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

export interface Placed {
  element: Element;
  parent: Parents;
  /** Stays right as long as a step swaps one node for one. */
  index: number;
}

/** Every element that passes the test, in document order. */
export function findElements(tree: Parents, test: (element: Element) => boolean, found: Placed[] = []): Placed[] {
  for (let index = 0; index < tree.children.length; index++) {
    const element = tree.children[index];
    if (element?.type !== "element") continue;
    if (test(element)) found.push({ element, parent: tree, index });
    findElements(element, test, found);
  }
  return found;
}

export function classesOf(element: Element): string[] {
  // Plugins also write it as one string.
  const className: unknown = element.properties.className;
  if (Array.isArray(className)) return className.map(String);
  return typeof className === "string" ? className.split(/\s+/).filter(Boolean) : [];
}

export function hasClass(element: Element, name: string): boolean {
  return element.properties.className !== undefined && classesOf(element).includes(name);
}

export function addClass(element: Element, name: string): void {
  element.properties.className = [...new Set([name, ...classesOf(element)])];
}

/** Puts a declaration first in `style`, so that the author's own win. */
export function addStyle(element: Element, declaration: string): void {
  element.properties.style = [declaration, element.properties.style].filter(Boolean).join(";");
}

export const isWhiteSpace = (node: RootContent): boolean => node.type === "text" && !node.value.trim();

/** The element's one child, white space aside, if it has that tag. */
export function onlyChild(element: Element, tagName: string): Element | undefined {
  const [child, second] = element.children.filter((node: ElementContent) => !isWhiteSpace(node));
  return !second && child?.type === "element" && child.tagName === tagName ? child : undefined;
}

export function lineOf(element: Element, entry: Entry): number | undefined {
  return element.position && fileLine(entry, element.position.start.line);
}
