import type { Root } from "mdast";
import type { Blog } from "../blog/open-blog.js";
import type { Entry } from "../content/entry.js";
import { memoized } from "../fs/memoize.js";
import type { Parse } from "../markdown/parser/parser.js";

/** Gives the tree of an entry's body, for the caller to change. */
export type TreeOf = (entry: Entry) => Root;

/** For callers that only read. Other posts may need a cited entry's tree at any time, so that one is parsed once. */
export function createSharedTrees({ cited }: Blog, parse: Parse): (entry: Entry) => Root {
  const cached = new Map<Entry, Root>();
  return (entry) => {
    const make = (): Root => parse(entry.body, entry);
    return cited.has(entry.file) ? memoized(cached, entry, make) : make();
  };
}

/** For callers that change the tree: each gets its own copy of a shared one. */
export function createTrees(blog: Blog, parse: Parse): TreeOf {
  const sharedTreeOf = createSharedTrees(blog, parse);
  return (entry) => (blog.cited.has(entry.file) ? structuredClone(sharedTreeOf(entry)) : sharedTreeOf(entry));
}
