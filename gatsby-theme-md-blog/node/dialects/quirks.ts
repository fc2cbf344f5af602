import type { Nodes } from "mdast";
import type { Problem } from "../problems/problem.js";
import { lineFinder, type Body } from "./text/body.js";
import { scanProse } from "./text/scan.js";

/** A node of a body, with its source and the characters on either side. Beyond the body these are line breaks. */
export interface WrittenNode {
  node: Nodes;
  written: string;
  before: string;
  after: string;
  isInLink: boolean;
  /** The whole of it. */
  body: string;
}

/** A fault of the old generator's parser, which the theme does not copy and gives a hint at. */
export interface Quirk {
  types: (Nodes["type"] | "math" | "inlineMath")[];
  /** Finds the words in `written` that the old site showed in another way. */
  find: (place: WrittenNode) => RegExpExecArray | false | null;
  /** What it did, to follow "the old site". */
  did: string;
  /** What the theme does, to follow "Here". */
  here: string;
}

export const WHOLE = /[^]+/;

/** The hint for a place at which the old page was not what the new one is. */
export function oldSiteDiffers(
  { did, here }: Pick<Quirk, "did" | "here">,
  line?: number,
  words?: string,
): Omit<Problem, "file"> & { fix: string } {
  return {
    severity: "hint",
    kind: "old-site-differs",
    line,
    message: `the old site ${did}${words ? `: ${words}` : ""}`,
    fix: `Here ${here}. If that is what you meant, nothing needs to change.`,
  };
}

/** Gives that hint at the first match outside code, for what a rewrite is about to hide. */
export function reportFirst(
  body: Body,
  pattern: string,
  quirk: Pick<Quirk, "did" | "here">,
  report: (finding: Omit<Problem, "file">) => void,
): void {
  if (!new RegExp(pattern).test(body.text)) return;
  scanProse(body.text, {
    pattern,
    onMatch({ index }) {
      report(oldSiteDiffers(quirk, lineFinder(body)(index)));
      return body.text.length;
    },
  });
}

/** The source of a block, with an `x` for each character of its markup, its code and its escapes. */
function proseOf({ node, written }: WrittenNode): string {
  const offset = node.position?.start.offset ?? 0;
  let prose = "";
  for (const { type, position } of "children" in node ? node.children : []) {
    if (type !== "text" || !position) continue;
    const [start, end] = [(position.start.offset ?? 0) - offset, (position.end.offset ?? 0) - offset];
    prose = prose.padEnd(start, "x") + written.slice(Math.max(start, prose.length), end);
  }
  return prose.replace(/\\[^]/g, "xx");
}

/** Finds a pair of marks in the text of one node, whatever other markup lies between them. */
export const inProse = (sign: string, pattern: RegExp): Pick<Quirk, "types" | "find"> => ({
  types: ["paragraph", "heading", "tableCell", "strong", "emphasis"],
  find(place) {
    const match = place.written.includes(sign) && pattern.exec(proseOf(place));
    return match && Object.assign(match, [place.written.slice(match.index, match.index + match[0].length)]);
  },
});

const SIGN = /[\p{P}\p{S}]/u;
const isStuck = (inner: string, outer: string): boolean => SIGN.test(inner) && /[\p{L}\p{N}]/u.test(outer);

/** CommonMark reads no emphasis in `**提示：**茶`. */
export const emphasisBesideSign: Quirk = {
  types: ["strong", "emphasis", "delete"],
  find({ written, before, after }) {
    const inner = written.replace(/^[*_~]{1,3}|[*_~]{1,3}$/g, "");
    return (isStuck(inner.charAt(0), before) || isStuck(inner.slice(-1), after)) && WHOLE.exec(written);
  },
  did: "did not pair these marks, which lie between a sign and a letter",
  here: "they are emphasis",
};

export const tildesInWords: Quirk = {
  ...inProse("~", /(?<!~)~[^\s~](?:[^~]{0,300}[^\s~])?~(?!~)/),
  did: "struck out the text between two tildes",
  here: "the tildes are shown",
};

export const addressRunsOn: Quirk = {
  types: ["link"],
  find: ({ written, after }) => /[、。，：；！？）\]]/.test(after) && /^(https?:|www\.).*/.exec(written),
  did: "took the punctuation after this address for a part of it",
  here: "the link ends before it",
};

export const formulaInFence: Quirk = {
  types: ["code"],
  find: ({ written }) => /^`{3,} ?math(?=\s)/.exec(written),
  did: "showed this block as code, unless a plugin drew it",
  here: "it is a formula",
};

/** With nothing to shield it, a formula is Markdown: `\,` loses its backslash, and a prime curls. */
export const formulaAsText = (curlsQuotes: boolean): Quirk => ({
  types: ["math", "inlineMath"],
  find: ({ written }) =>
    written.startsWith("$") && (/\\[!-/:-@[-`{-~]/.exec(written) ?? (curlsQuotes && /\w'/.exec(written))),
  did: "read this part of a formula as Markdown, unless a plugin shielded it",
  here: "the formula is as typed",
});
