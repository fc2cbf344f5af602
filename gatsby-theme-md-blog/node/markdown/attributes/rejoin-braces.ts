import type { Parents, RootContent, Text } from "mdast";
import { leadingBraces } from "./brace-syntax.js";

/** Longer braces than this are not looked for, so that a body full of `{` stays linear. */
const LONGEST = 2000;

const endOf = (node: RootContent | undefined): number => node?.position?.end.offset ?? Infinity;

/** Grows a text that ends inside braces to their end. Gives how many of its next siblings it took in. */
function rejoin(text: Text, siblings: RootContent[], at: number, source: string): number {
  const open = text.value.lastIndexOf("{");
  if (!text.position || open <= text.value.lastIndexOf("}")) return 0;
  const start = source.lastIndexOf("{", endOf(text) - 1);
  const braces = leadingBraces(source.slice(start, start + LONGEST));
  if (!braces || source[start - 1] === "\\") return 0;
  const end = start + braces.text.length;
  let last = at;
  while (endOf(siblings[last]) < end) last++;
  const node = siblings[last];
  if (last === at || !node?.position) return 0;
  // A bare URL runs on over the closing brace.
  const closings = source.slice(node.position.start.offset, end).split("}").length - 1;
  const after = node.type === "text" ? node.value.split("}").slice(closings).join("}") : source.slice(end, endOf(node));
  text.value = text.value.slice(0, open) + braces.text + after;
  text.position = { start: text.position.start, end: node.position.end };
  return last - at;
}

/** Markdown finds links and emphasis in `{cite="https://…" caption="A *b*"}` too. This makes such braces one text again. */
export function rejoinBraces(parent: Parents, source: string): void {
  const siblings: RootContent[] = parent.children;
  const kept: RootContent[] = [];
  for (let at = 0, node; (node = siblings[at]); at++) {
    kept.push(node);
    for (let taken; node.type === "text" && (taken = rejoin(node, siblings, at, source));) at += taken;
  }
  parent.children = kept;
}
