// Other views of a finished body. Few sites query them, and they take hundreds of modules, so resolvers load this late.
import { fromHtml } from "hast-util-from-html";
import { excerptTreeOf } from "../../markdown/text/excerpt.js";

export { contentsHtml, flattenHeadings } from "../../blog/contents.js";
export { bodyInList } from "../../markdown/body-in-list.js";
export { excerptOf } from "../../markdown/text/excerpt.js";

export type ExcerptArguments = Parameters<typeof excerptTreeOf>[1];

const withoutPositions = (tree: object): unknown =>
  JSON.parse(JSON.stringify(tree, (key, value: unknown) => (key === "position" ? undefined : value)));

export const htmlAstOf = (html: string): unknown => withoutPositions(fromHtml(html, { fragment: true }));

export const excerptAstOf = (html: string, options: ExcerptArguments): unknown =>
  withoutPositions(excerptTreeOf(html, options));
