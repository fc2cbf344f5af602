import type { Properties } from "hast";
import type { Nodes, Parents, PhrasingContent, Text } from "mdast";
import { textCutter } from "../tree/text-position.js";
import { walk } from "../tree/walk.js";
import type { MarkdownStep } from "../types.js";
import { hasPlugin } from "../user-plugins/has-plugin.js";
import { leadingBraces } from "./brace-syntax.js";
import { joinStyles } from "./merge.js";
import { rejoinBraces } from "./rejoin-braces.js";

/** Three classes have a meaning of their own in Pandoc, and need no CSS of the site's. */
function span(hProperties: Properties, children: PhrasingContent[]): PhrasingContent {
  const has = (name: string): boolean => [hProperties.className].flat().includes(name);
  if (has("smallcaps")) hProperties.style = joinStyles("font-variant:small-caps", hProperties.style);
  const hName = has("underline") || has("ul") ? "u" : has("mark") ? "mark" : "span";
  return { type: "emphasis", children, data: { hName, hProperties } };
}

/** Each bracket of a text, less the escaped ones, which only the source can tell. */
function bracketsIn({ value, position }: Text, source: string): RegExpExecArray[] {
  const written = source.slice(position?.start.offset ?? 0, position?.end.offset ?? 0).match(/\\.|\]\\\{|[[\]]/g) ?? [];
  const typed = written.filter((sign) => /[[\]]/.test(sign));
  const found = [...value.matchAll(/[[\]]/g)];
  return found.filter(([sign], at) => found.length === typed.length && typed[at] === sign);
}

function readAmongChildren(parent: Parents, source: string): void {
  const kept: PhrasingContent[] = [];
  const openings: { at: number; isInWord: boolean }[] = [];
  for (const node of parent.children as PhrasingContent[]) {
    if (node.type !== "text") {
      kept.push(node);
      continue;
    }
    const cut = textCutter(node);
    let done = 0;
    const cutTo = (end: number): Text => {
      const part = cut(end - done);
      done = end;
      return part;
    };
    for (const { 0: sign, index } of bracketsIn(node, source)) {
      if (index < done) continue;
      if (sign === "[") {
        kept.push(cutTo(index), cutTo(index + 1));
        openings.push({ at: kept.length - 1, isInWord: /[\w}]/.test(node.value.charAt(index - 1)) });
        continue;
      }
      const opening = openings.pop();
      const braces = opening && leadingBraces(node.value.slice(index + 1));
      // `\sqrt[3]{x=1}` and `\newcommand{\a}[1]{#1}` are TeX.
      if (!braces || (opening.isInWord && !braces.text.startsWith("{."))) continue;
      const [bracket, ...children] = [...kept.splice(opening.at), cutTo(index)];
      const [start, end] = [bracket?.position?.start, cutTo(index + 1 + braces.text.length).position?.end];
      kept.push({ ...span(braces.properties, joinTexts(children)), position: start && end && { start, end } });
    }
    kept.push(cut());
  }
  parent.children = joinTexts(kept);
}

/** Later steps look for their markup within one text. */
function joinTexts(nodes: PhrasingContent[]): PhrasingContent[] {
  const joined: PhrasingContent[] = [];
  for (const node of nodes) {
    const last = joined.at(-1);
    if (node.type === "text" && last?.type === "text") {
      last.value += node.value;
      last.position &&= node.position && { start: last.position.start, end: node.position.end };
    } else if (node.type !== "text" || node.value) joined.push(node);
  }
  return joined;
}

/** Pandoc's `[Mind the step]{.underline}`. */
export const readSpans: MarkdownStep = (tree, { entry: { body }, settings }) => {
  if (!body.includes("]{") || hasPlugin(settings, /bracketed-?span/i)) return;
  const parents: Parents[] = [];
  walk<Nodes>(tree, (node) => {
    if ("children" in node && node.children.some((child) => child.type === "text" && child.value.includes("]{")))
      parents.push(node);
  });
  for (const parent of parents) {
    rejoinBraces(parent, body);
    readAmongChildren(parent, body);
  }
};
