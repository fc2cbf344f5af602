// Where kramdown and CommonMark disagree within a line.
import type { Nodes } from "mdast";
import { readGuillemets } from "../punctuation.js";
import { editProse } from "../tags/edits.js";
import type { Body } from "../../scanning/body.js";

const DESTINATION = String.raw`\]\((?![\s<])(?:[^()\n"'<>]|\([^()\n]*\)){1,500}(?=\)|(?<= )["'])`;
const WITH_TITLE = String.raw`\]\([^\s<]{1,500} "[^\n]{1,300}?"\)`;

const FORMULA = String.raw`\$\$[^$]{1,5000}\$\$|\$[^$\n]{1,500}\$|\\\[[^]{1,5000}?\\\]`;

/** kramdown read `$…$` as Markdown, so writers added escapes to get TeX through to MathJax: `$\\{a\\}$`. */
const unescapeFormula = (formula: string): string =>
  /^\$[^$]/.test(formula) ? formula.replace(/\\(\\[{}|,;!]|[*_|])/g, "$1") : formula;

const SPANS: [pattern: string, rewrite: (written: string) => string][] = [
  // A URL may hold spaces, and its brackets pair up whether they are escaped or not.
  [DESTINATION, (written) => written.replace(/ (?=.*\S)/g, "%20").replace(/\\(?=[()])/g, "")],
  [WITH_TITLE, (written) => written.replace(/(?<= ").*(?="\)$)/, (title) => title.replace(/(?<!\\)"/g, "&quot;"))],
  [String.raw`\\\$\$[^$\n]+\$\$`, (formula) => `$${formula.slice(3, -2).trim()}$`],
  // Two backslashes at the end of a line break it.
  [
    String.raw`\\\\(?=\n[ \t>]*[^\s>])(?!\n[ \t>]*(?:[-*+]|\d+\.|#+) )|${FORMULA}`,
    (written) => (written === "\\\\" ? "\\" : unescapeFormula(written)),
  ],
  // A link's text names its definition without its escapes.
  [
    String.raw`\[(?=[^[\]\n]{0,100}\\[_*])[^[\]\n]{1,200}\]\[\]`,
    (link) => link.slice(0, -2) + link.slice(0, -2).replace(/\\(?=[_*])/g, ""),
  ],
  // One deletion right after another.
  [String.raw`~~~~(?<=~~[^~\n]{1,200}~~~~)(?=[^\s~])`, () => "~~<!---->~~"],
  // The name of a set of attributes that is defined elsewhere, or nowhere.
  [String.raw`\{: ?[\w-]+ ?\}`, () => ""],
];

/** Rewrites what kramdown reads within a line and CommonMark does not. */
export function withCommonSpans(body: Body): Body {
  return SPANS.reduce((rewritten, [pattern, rewrite]) => editProse(rewritten, pattern, rewrite), readGuillemets(body));
}

/** Trims inline code as kramdown does: one space at either end within two backticks, and none within one. */
export function adjustSpan(node: Nodes, written: () => string): void {
  if (node.type !== "inlineCode") return;
  const [, ticks = "", code = ""] = /^(`+)([^]*)\1$/.exec(written()) ?? [];
  if (ticks.length === 1 && code === ` ${node.value} `) node.value = code;
  if (ticks.length > 1 && code.startsWith(" ") !== code.endsWith(" ")) node.value = node.value.replace(/^ | $/, "");
}
