import type { Nodes, Parents, Root, Text } from "mdast";
import { toString } from "mdast-util-to-string";
import type { Around } from "../../dialects/punctuation.js";
import { TYPED_TEXT } from "../links/heading-ids.js";
import { walk } from "../tree/walk.js";

/** Gives what takes the place of a match. `at` is its index in `block`, the text of the whole paragraph or cell. */
export type Replace = (match: string, block: string, at: number, around: () => Around) => string;

/** Stands for each character that must stay as it is. To its neighbours it is a letter. */
const KEPT = "x";
const BLOCKS = new Set(["paragraph", "heading", "tableCell"]);
const VERBATIM_TAG = /^<(\/?)(?:code|kbd|samp|tt|var|pre|script|style|textarea|math|svg)(?:\s[^]*)?(?<!\/)>$/i;
const ADDRESS = /(?:(?<=[a-z]):\/\/|\bwww\.|(?<=\w)@(?=\w))(?:[!#-;=?-~]*[\w/=])?/gi;
const MARK = /["'.:-]/g;
const WRITTEN_MARK = /\\[^]|&(?:quot|apos|colon|period|#(?:34|39|45|46|58|x2[27de]|x3a));|["'.:-]/gi;

// In MDX an element is a node, and one that stands alone may hold words with no paragraph around them.
const isVerbatimJsx = (node: Nodes): boolean =>
  node.type.startsWith("mdxJsx") && VERBATIM_TAG.test(`<${Object(node).name}>`);
const isJsxLine = (node: Nodes): boolean =>
  node.type === "mdxJsxFlowElement" && node.children.some(({ type }) => /^(text|emphasis|strong|link)$/.test(type));

/** The parser has dropped the backslash of `\"`, so the marks of a text are paired with those of its source. */
function hideEscaped({ value, position }: Text, source: string): string {
  const written = source.slice(position?.start.offset ?? 0, position?.end.offset ?? 0);
  if (!/[\\&]/.test(written)) return value;
  const marks = (written.match(WRITTEN_MARK) ?? []).filter((mark) => !/^\\[^"'.:-]/.test(mark));
  if (marks.length !== value.match(MARK)?.length) return value;
  let count = 0;
  return value.replace(MARK, (mark) => (marks[count++] === mark ? mark : KEPT));
}

interface Piece {
  node: Text;
  start: number;
  /** Its value, with `KEPT` in place of addresses and escaped marks. */
  open: string;
}

const isBracketed = (node: Nodes, source: string): boolean =>
  node.type === "linkReference" || (node.type === "link" && source[node.position?.start.offset ?? -1] === "[");

function readBlock(block: Parents, source: string, readsLabels: boolean): { text: string; pieces: Piece[] } {
  const pieces: Piece[] = [];
  let text = "";
  let verbatimDepth = 0;
  walk<Nodes>(block, (node, ancestors) => {
    if (node.type === "html") {
      const tag = VERBATIM_TAG.exec(node.value);
      if (tag) verbatimDepth = Math.max(verbatimDepth + (tag[1] ? -1 : 1), 0);
      if (/^<br\b/i.test(node.value)) text += "\n";
    } else if (node.type === "text" && !verbatimDepth) {
      const kept = readsLabels && ancestors.some((parent) => isBracketed(parent, source)) ? /[^']/g : /./g;
      const open = hideEscaped(node, source).replace(ADDRESS, (address) => address.replace(kept, KEPT));
      pieces.push({ node, start: text.length, open });
      text += open;
    } else if (node.type === "break") {
      text += "\n";
    } else if (
      !("children" in node) ||
      isVerbatimJsx(node) ||
      (node.type === "link" && node.url.endsWith(toString(node) || " ") && !(readsLabels && isBracketed(node, source)))
    ) {
      if (node.type !== "footnoteReference") text += KEPT;
      return false;
    }
    return true;
  });
  return { text, pieces };
}

/** How many characters after a mark a generator looks at. */
const LOOKAHEAD = 5;

function aroundInSource({ value, position }: Text, from: number, to: number, block: Parents, source: string): Around {
  const [start, end] = [position?.start.offset ?? 0, position?.end.offset ?? source.length];
  const blockEnd = block.position?.end.offset ?? end;
  const following = source.slice(end, Math.min(end + LOOKAHEAD, blockEnd));
  const isLast = block.children.at(-1)?.position?.end.offset === end;
  const isFirst = block.children[0]?.position?.start.offset === start;
  return {
    before: value[from - 1] ?? (isFirst ? " " : (source[start - 1] ?? " ")),
    rest: (value.slice(to, to + LOOKAHEAD) + (isLast ? "" : following)).slice(0, LOOKAHEAD),
  };
}

/**
 * Replaces `pattern` in running text: never in code, maths, addresses or what was escaped. Headings keep their ids.
 * @param readsLabels The words of `[a link](…)` are text even if they repeat its address, and so are the quotes of a URL there.
 */
export function rewriteProse(
  tree: Root,
  source: string,
  pattern: RegExp,
  replacerForBlock: () => Replace,
  readsLabels = false,
): void {
  walk<Nodes>(tree, (block) => {
    if (isVerbatimJsx(block)) return false;
    if (!BLOCKS.has(block.type) && !isJsxLine(block)) return true;
    const { text, pieces } = readBlock(block as Parents, source, readsLabels);
    const typed = block.type === "heading" && toString(block, { includeHtml: false, includeImageAlt: false });
    const replace = replacerForBlock();
    for (const { node, start, open } of pieces) {
      let [value, done] = ["", 0];
      for (const { 0: match, index } of open.matchAll(pattern)) {
        const around = (): Around => aroundInSource(node, index, index + match.length, block as Parents, source);
        value += node.value.slice(done, index) + replace(match, text, start + index, around);
        done = index + match.length;
      }
      if (!done) continue;
      node.value = value + node.value.slice(done);
      if (typed) block.data = { ...block.data, hProperties: { [TYPED_TEXT]: typed, ...block.data?.hProperties } };
    }
    return false;
  });
}
