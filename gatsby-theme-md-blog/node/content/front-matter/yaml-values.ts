import { isAlias, isScalar, isSeq, type ParsedNode, type Scalar } from "yaml";
import type { Json } from "../../schema/results.js";
import { frontMatterTooDeep, MAX_FRONT_MATTER_BYTES, MAX_FRONT_MATTER_DEPTH, overLimit } from "../limits.js";
import { invalidFrontMatter, isObject } from "./parsed.js";

type View = "typed" | "written";

function scalarValue({ value, source }: Scalar.Parsed, view: View): Json {
  if (value === null) return null;
  const isExact =
    typeof value === "boolean" || (typeof value === "number" && Math.abs(value) <= Number.MAX_SAFE_INTEGER);
  return view === "typed" && isExact ? value : source;
}

/** The library's `toJS`, with limits on depth and on what aliases expand to, and with scalars as they were typed. */
export function toJson(root: ParsedNode, view: View, lineAt: (offset: number) => number): Json {
  const anchors = new Map<string, ParsedNode>();
  let room = 2 * MAX_FRONT_MATTER_BYTES;

  function convert(node: ParsedNode | null, depth: number): Json {
    if (!node) return null;
    const line = (): number => lineAt(node.range[0]);
    room -= 1 + (isScalar(node) ? node.source.length : 0);
    if (room < 0) throw overLimit("the aliases in the front matter expand past the limit of 256 KB", line());
    if (isAlias(node)) {
      const target = anchors.get(node.source);
      if (!target) throw invalidFrontMatter(`*${node.source} names no anchor`, line(), "Put the value in quotes.");
      return convert(target, depth);
    }
    if (node.anchor) anchors.set(node.anchor, node);
    if (isScalar(node)) return scalarValue(node, view);
    if (depth > MAX_FRONT_MATTER_DEPTH) throw frontMatterTooDeep(line());
    if (isSeq(node)) return node.items.map((item) => convert(item, depth + 1));
    const merged: [string, Json][][] = [];
    const own: [string, Json][] = [];
    for (const pair of node.items) {
      const key = convert(pair.key, depth + 1);
      const value = convert(pair.value, depth + 1);
      if (key === "<<") merged.push([value].flat().filter(isObject).reverse().flatMap(Object.entries));
      else own.push([isScalar(pair.key) ? pair.key.source : JSON.stringify(key), value]);
    }
    return Object.fromEntries([...merged.flat(), ...own]);
  }

  return convert(root, 1);
}
