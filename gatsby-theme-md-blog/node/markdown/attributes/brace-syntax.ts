import type { Properties } from "hast";
import { addAttributes, toProperties } from "./merge.js";

const CLASS = String.raw`\.(?<className>[\p{L}_-](?:[^\s.#{}"'=]|\.\d)*)`;
const ID = String.raw`#(?<id>[\p{L}\p{N}_][\p{L}\p{M}\p{N}_:-]*)`;
const VALUE = String.raw`"(?<double>[^"]*)"|'(?<single>[^']*)'|(?<bare>[^\s"'{}]*[^\s"'{},])`;
const PAIR = String.raw`(?<key>[A-Za-z_][\w:-]*)=(?:${VALUE})(?=[\s}])`;
const PART = new RegExp(String.raw`[ \t\n]*(?:${CLASS}|${ID}|${PAIR})`, "uy");
const CLOSE = /[ \t]*\}/y;

export interface Braces {
  properties: Properties;
  /** As written. */
  text: string;
}

function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(text);
}

/** One `{…}`, or kramdown's `{: …}`. Gives where it ends. */
function readGroup(text: string, start: number, into: Properties): number | undefined {
  if (text[start] !== "{") return undefined;
  const found: Properties = {};
  let index = start + (text[start + 1] === ":" ? 2 : 1);
  for (let part; (part = matchAt(PART, text, index)); index += part[0].length) {
    const { className, id, key, double, single, bare } = part.groups ?? {};
    const name = key ?? (id ? "id" : "class");
    addAttributes(found, toProperties({ [name]: className ?? id ?? double ?? single ?? bare ?? "" }));
  }
  const close = matchAt(CLOSE, text, index);
  if (!close || !Object.keys(found).length) return undefined;
  addAttributes(into, found);
  return index + close[0].length;
}

/** The `{.class #id key=value}` with which a text begins. Several may follow one another. */
export function leadingBraces(text: string): Braces | undefined {
  const properties: Properties = {};
  let end = 0;
  for (let next; (next = readGroup(text, end, properties));) end = next;
  return end ? { properties, text: text.slice(0, end) } : undefined;
}

/** The braces with which a text ends. */
export function trailingBraces(text: string): Braces | undefined {
  if (!text.endsWith("}")) return undefined;
  let start = text.lastIndexOf("{");
  while (start > 0 && text[start - 1] === "}") {
    const earlier = text.lastIndexOf("{", start - 1);
    if (earlier < 0 || !leadingBraces(text.slice(earlier, start))) break;
    start = earlier;
  }
  const braces = start < 0 ? undefined : leadingBraces(text.slice(start));
  return braces && start + braces.text.length === text.length ? braces : undefined;
}
