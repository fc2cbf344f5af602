import type { Nodes } from "mdast";
import { fileLine } from "../../content/entry.js";
import { ENVIRONMENT_START } from "../parser/math-brackets.js";
import { walk } from "../tree/walk.js";
import type { MarkdownStep } from "../types.js";

const BRACKETED = /(?<![\\\w])\\[([]((?:[^\\]|\\[^()[\]]){1,500})\\[)\]]/g;
/** Exporters escape ordinary brackets too, so what is between them must look like TeX. */
const TEX = /(?<!\\)\\[a-zA-Z]{2}|[\w)}]\^[\w{]|\b[a-zA-Z]_(?:\{|\w\b)|^\s*[a-zA-Z](?:\(\w\))? [=+<>] \w/;

function offsetOfMath(written: string): number | undefined {
  const bracketed = Array.from(written.matchAll(BRACKETED)).find(([, inside = ""]) => TEX.test(inside));
  return (bracketed ?? ENVIRONMENT_START.exec(written))?.index;
}

/** One hint for a post that writes `\(…\)` while `markdown.math.brackets` is off. */
export const hintAtBracketMath: MarkdownStep = (tree, { entry, settings, host }) => {
  const { math } = settings.markdown;
  if (!math || math.brackets || offsetOfMath(entry.body) === undefined) return;
  const skipped: [start: number, end: number][] = [];
  walk<Nodes>(tree, ({ type, position }) => {
    const isLiteral = ["code", "inlineCode", "math", "inlineMath", "html"].includes(type);
    if (isLiteral && position) skipped.push([position.start.offset ?? 0, position.end.offset ?? 0]);
  });
  let prose = "";
  for (const [start, end] of skipped) {
    if (start >= prose.length) prose += entry.body.slice(prose.length, start) + "\0".repeat(end - start);
  }
  const offset = offsetOfMath(prose + entry.body.slice(prose.length));
  if (offset === undefined) return;
  host.report({
    severity: "hint",
    kind: "bracket-math",
    file: entry.file,
    line: fileLine(entry, entry.body.slice(0, offset).split("\n").length),
    message: "maths in \\(…\\), \\[…\\] or \\begin{…} is shown as text",
    fix: "Set markdown.math.brackets to true, or put it between dollar signs.",
  });
};
