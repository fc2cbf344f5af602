import type { Element, Nodes } from "hast";

const BLOCKS = new Set(
  `address article aside blockquote center dd details div dl dt fieldset figcaption figure footer form h1 h2 h3 h4 h5
  h6 header hr iframe li main menu nav ol p pre script section style summary table tbody td tfoot th thead tr ul`.split(
    /\s+/,
  ),
);

export function isBlock(node: Nodes): boolean {
  return node.type === "element" && BLOCKS.has(node.tagName);
}

export function isBlank(node: Nodes): boolean {
  return node.type === "text" && !node.value.trim();
}

export function classesOf({ properties: { className } }: Element): string[] {
  return Array.isArray(className) ? className.map(String) : [];
}

export function styleOf(element: Element, property: string): string | undefined {
  return new RegExp(`(?:^|;)\\s*${property}\\s*:\\s*([^;]+)`, "i")
    .exec(String(element.properties.style ?? ""))?.[1]
    ?.trim();
}

/** The one element in a parent that holds nothing else. */
export function onlyChild(parent: Element): Element | undefined {
  const [first, ...others] = parent.children.filter((child) => !isBlank(child));
  return first?.type === "element" && !others.length ? first : undefined;
}
