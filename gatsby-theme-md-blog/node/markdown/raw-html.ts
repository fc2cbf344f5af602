import type { Html, Nodes, Parents } from "mdast";
import { VOID_TAGS } from "./tree/elements.js";
import { walk } from "./tree/walk.js";
import type { MarkdownStep } from "./types.js";

declare module "mdast" {
  interface ParagraphData {
    /** Its content goes on the page without a `<p>`. */
    isBare?: boolean;
  }
}

const ATTRIBUTES = String.raw`(?:\s+[^\s"'<>/=]+(?:\s*=\s*(?:"[^"]*"|'[^']*'|[^\s"'<>]+))?)*`;
/** A tag, or a stretch in which there are none. */
const TAG = new RegExp(
  String.raw`<!--[^]*?(?:-->|$)|<(script|style|textarea)\b[^<>]*(?<!/)>[^]*?(?:</\1>|$)|<(/?)([a-z][\w:-]*)${ATTRIBUTES}\s*(/?)>`,
  "gi",
);

/** HTML ignores the slash of `<iframe />`, and would put the rest of the post in the frame. */
export const closeSelfClosed: MarkdownStep = (tree, { entry }) => {
  if (!entry.body.includes("/>")) return;
  const nodes: Html[] = [];
  walk<Nodes>(tree, (node) => void (node.type === "html" && nodes.push(node)));

  // Tags are known by their number in the post.
  const toClose = new Set<number | undefined>();
  const byName = new Map<string, { depth: number; selfClosed: number[] }>();
  for (const [number, tag] of nodes.flatMap(({ value }) => [...value.matchAll(TAG)]).entries()) {
    const [closes, name, slash] = [tag[2], tag[3]?.toLowerCase(), tag[4]];
    // A bare `<a/>` hides and changes nothing, so it stays as CommonMark has it.
    if (!name || VOID_TAGS.has(name) || /^<a\s*\/>$/.test(tag[0])) continue;
    const open = byName.get(name) ?? { depth: 0, selfClosed: [] };
    byName.set(name, open);
    if (slash) {
      open.selfClosed.push(number);
      toClose.add(number);
    } else if (!closes) open.depth++;
    else if (open.depth) open.depth--;
    // As in `<a href="…"/>text</a>`, it was meant to stay open.
    else toClose.delete(open.selfClosed.pop());
  }
  let count = 0;
  for (const node of toClose.size ? nodes : []) {
    node.value = node.value.replace(TAG, (tag, ...[, , name]) =>
      toClose.has(count++) ? `${tag.slice(0, -2)}></${String(name)}>` : tag,
    );
  }
};

/** The text of an element with `markdown="span"` is no paragraph. */
export const unwrapSpanContent: MarkdownStep = (tree, { entry }) => {
  if (!entry.body.includes('markdown="span"')) return;
  const unwrapIn = ({ children }: Parents): void =>
    children.forEach((node, index) => {
      const previous = children[index - 1];
      const isContent = previous?.type === "html" && /\smarkdown="span"[^<>]*>\s*$/.test(previous.value);
      if (isContent && node.type === "paragraph") node.data = { ...node.data, isBare: true };
      else if ("children" in node) unwrapIn(node);
    });
  unwrapIn(tree);
};
