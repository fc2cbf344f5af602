import type { Extension as TreeBuilder } from "mdast-util-from-markdown";
import type { Extension as Tokens, Code, Effects } from "micromark-util-types";

import type { Settings } from "../../options/settings.js";

export type { TreeBuilder };

/** One addition to CommonMark. */
export interface Syntax {
  isOn(settings: Settings): boolean;
  /** Matches every text that may use it. Each extension slows the parser, so other texts are parsed without. */
  sign: Pick<RegExp, "test">;
  tokens?: Tokens;
  tree?: TreeBuilder;
}

// micromark gives line endings and tabs negative codes, and the end of the input as `null`.
export const isLineEnding = (code: Code): boolean => code !== null && code < -2;
export const isSpace = (code: Code): boolean => code === 32 || code === -1 || code === -2;
/** Any white space, and the edge of the text, is a space. */
export const characterOf = (code: Code): string => (code !== null && code > 0 ? String.fromCharCode(code) : " ");

export function consumeLineEnding(effects: Effects, code: Code): void {
  effects.enter("lineEnding");
  effects.consume(code);
  effects.exit("lineEnding");
}
