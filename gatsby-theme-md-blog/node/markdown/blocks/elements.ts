import type { Element, ElementContent, Parents, RootContent } from "hast";
import { fileLine, type Entry } from "../../content/entry.js";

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

export const isBlank = (node: RootContent): boolean => node.type === "text" && !node.value.trim();

/** The element's one child, white space aside, if it has that tag. */
export function onlyChild(element: Element, tagName: string): Element | undefined {
  const [child, second] = element.children.filter((node: ElementContent) => !isBlank(node));
  return !second && child?.type === "element" && child.tagName === tagName ? child : undefined;
}

export function lineOf(element: Element, entry: Entry): number | undefined {
  return element.position && fileLine(entry, element.position.start.line);
}
