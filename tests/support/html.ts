import { fromHtml } from "hast-util-from-html";
import { selectAll } from "hast-util-select";
import { toString } from "hast-util-to-string";

/** The elements that match a selector, as a browser would parse the HTML: each its properties, `tag` and `text`. */
export function all(html: string, selector: string): Record<string, unknown>[] {
  const tree = fromHtml(html, { fragment: !/^<!doctype/i.test(html) });
  return selectAll(selector, tree).map((element) => ({
    ...element.properties,
    tag: element.tagName,
    text: toString(element),
  }));
}

/** The one element that matches. */
export function one(html: string, selector: string) {
  const found = all(html, selector);
  if (found.length !== 1) throw new Error(`${found.length} elements match ${selector} in:\n${html}`);
  return found[0]!;
}
