import type { Nodes as HtmlNodes, Parents as HtmlParents, Text as HtmlText } from "hast";
import type { Nodes, PhrasingContent } from "mdast";
import { dialectOf } from "../../dialects/index.js";
import { INLINE_TAGS } from "../text/prose.js";
import { walk } from "../tree/walk.js";
import type { HtmlStep, MarkdownStep } from "../types.js";

function withBreaks(
  node: PhrasingContent,
  previous: PhrasingContent | undefined,
  everywhere = false,
): PhrasingContent[] {
  if (node.type !== "text" || !/[\r\n]/.test(node.value)) return [node];
  const followsBreak = !everywhere && previous?.type === "html" && /^<br\b/i.test(previous.value);
  return node.value.split(/\r\n?|\n/).flatMap((value, index): PhrasingContent[] => {
    // An empty text keeps the space that starts a link's words, which would be trimmed right after a break.
    const line = value || everywhere ? [{ ...node, value }] : [];
    const needsBreak = index > (followsBreak && /^[\r\n]/.test(node.value) ? 1 : 0);
    return needsBreak ? [{ type: "break" }, ...line] : line;
  });
}

/** With `markdown.breaks`, a newline in a paragraph is a `<br>`. */
export const breakLines: MarkdownStep = (tree, { settings }) => {
  const { breaks, breaksEverywhere } = dialectOf(settings);
  if (!(settings.markdown.breaks ?? breaks)) return;
  walk<Nodes>(tree, (node) => {
    // A break would change a heading's id.
    if (!("children" in node) || (node.type === "heading" && !breaksEverywhere)) return false;
    const children = node.children as PhrasingContent[];
    node.children = children.flatMap((child, index) => withBreaks(child, children[index - 1], breaksEverywhere));
    return true;
  });
};

// Not Hangul: Korean has spaces between its words.
const UNSPACED = String.raw`[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Bopo}\u3000-\u30ff\uff01-\uff9f]`;
const SHARED_PUNCTUATION = "[“”‘’…—]";
const HAS_UNSPACED = new RegExp(UNSPACED, "u");
const WRAP = new RegExp(
  String.raw`(?<=${UNSPACED}|${SHARED_PUNCTUATION}(?=\r?\n${UNSPACED}))\r?\n(?=${UNSPACED}|${SHARED_PUNCTUATION})`,
  "gu",
);
const PREFORMATTED = new Set(["pre", "textarea", "script", "style", "svg", "math"]);

/** Removes the wraps from texts that follow one another in a line. */
function unwrap(texts: HtmlText[]): void {
  const whole = texts.map(({ value }) => value).join("");
  const wraps = new Set([...whole.matchAll(WRAP)].map(({ index }) => index));
  let start = 0;
  for (const text of wraps.size ? texts : []) {
    const { value } = text;
    text.value = value.replace(/\r?\n/g, (newline, at: number) => (wraps.has(start + at) ? "" : newline));
    start += value.length;
  }
}

/** A browser shows a newline as a space, which Chinese and Japanese do not have. */
export const joinUnspacedLines: HtmlStep = (tree, { entry }) => {
  if (!HAS_UNSPACED.test(entry.body)) return;
  const run: HtmlText[] = [];
  const read = (node: HtmlNodes): void => {
    if (node.type === "text") run.push(node);
    if (node.type !== "element" || ["rt", "rp"].includes(node.tagName) || "dataFootnoteRef" in node.properties) return;
    const isInline = INLINE_TAGS.has(node.tagName);
    if (!isInline) unwrap(run.splice(0));
    if (!PREFORMATTED.has(node.tagName) && !/white-space/.test(String(node.properties.style))) readAll(node);
    if (!isInline) unwrap(run.splice(0));
  };
  const readAll = ({ children }: HtmlParents): void => children.forEach(read);
  readAll(tree);
  unwrap(run);
};
