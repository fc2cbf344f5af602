import type { Root } from "mdast";
import type { Blog } from "../blog/open-blog.js";
import type { Entry } from "../content/entry.js";
import { memoized } from "../fs/memoize.js";
import type { Parse } from "../markdown/parser/parser.js";

/** Gives the tree of an entry's body, for the caller to change. */
export type TreeOf = (entry: Entry) => Root;

/** Other posts may need a cited entry's tree before or after its own turn, so it is kept, and each gets a copy. */
export function createTrees({ cited }: Blog, parse: Parse): TreeOf {
  const kept = new Map<Entry, Root>();
  return (entry) => {
    const make = (): Root => parse(entry.body, entry);
    return cited.has(entry.file) ? structuredClone(memoized(kept, entry, make)) : make();
  };
}
