import { toHtml } from "hast-util-to-html";
import { h } from "hastscript";
import type { Element } from "hast";
import type { Heading } from "../schema/results.js";

/** Nests each heading under the last shallower one before it. */
export function nestHeadings(headings: Omit<Heading, "children">[]): Heading[] {
  const top: Heading[] = [];
  const open: Heading[] = [];
  for (const { id, text, depth } of headings) {
    while ((open.at(-1)?.depth ?? 0) >= depth) open.pop();
    const heading = { id, text, depth, children: [] };
    (open.at(-1)?.children ?? top).push(heading);
    open.push(heading);
  }
  return top;
}

export function flattenHeadings(headings: Heading[]): Heading[] {
  return headings.flatMap((heading) => [heading, ...flattenHeadings(heading.children)]);
}

/** The contents as nested lists of links to `pageHref`, which may be empty. */
export function contentsHtml(headings: Heading[], maxDepth: number, pageHref: string): string {
  function list(level: Heading[]): Element[] {
    const items = level
      .filter(({ depth }) => depth <= maxDepth)
      .map(({ id, text, children }) =>
        h("li", h("a", { href: `${pageHref}#${encodeURIComponent(id)}` }, text), list(children)),
      );
    return items.length ? [h("ul", items)] : [];
  }
  return toHtml(list(headings));
}
