import type { Nodes } from "mdast";

/** A node of a body, with its source and the characters on either side. Beyond the body these are line breaks. */
export interface WrittenNode {
  node: Nodes;
  written: string;
  before: string;
  after: string;
}

/** A fault of the old generator's parser, which the theme does not copy and gives a hint at. */
export interface Quirk {
  types: Nodes["type"][];
  /** Finds the words in `written` that the old site showed in another way. */
  find: (place: WrittenNode) => RegExpExecArray | false | null;
  /** What it did, to follow "the old site". */
  did: string;
  /** What the theme does, to follow "Here". */
  here: string;
}

export const WHOLE = /[^]+/;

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
  types: ["text"],
  find: ({ written }) => /(?<![~\\])~[^\s~](?:[^~]{0,300}[^\s~\\])?~(?!~)/.exec(written),
  did: "struck out the text between two tildes",
  here: "the tildes are shown",
};

export const addressRunsOn: Quirk = {
  types: ["link"],
  find: ({ written, after }) => /[、。，：；！？）]/.test(after) && /^(https?:|www\.).*/.exec(written),
  did: "took the punctuation after this address for a part of it",
  here: "the link ends before it",
};
