import { gfmStrikethrough } from "micromark-extension-gfm-strikethrough";
import type { Construct, Extension, State, Token } from "micromark-util-types";
import { CJK } from "./cjk.js";
import { pairDelimiters } from "./delimiters.js";
import { characterOf } from "./syntax.js";

const TILDE = 126;
const library = gfmStrikethrough();
const tildes = library.text?.[TILDE] as Construct;

function decideSides(token: Token, before: string, after: string): void {
  if (token.end.offset - token.start.offset === 1) {
    // One tilde is mostly "about" or "to", as in `~5` and `20~25`. It strikes only around whole words.
    token._open &&= /[\s\p{Ps}\p{Pi}*_>"']/u.test(before);
    token._close &&= /[\s\p{Pe}\p{Pf}*_<"'.,;:!?，。、；：！？]/u.test(after) && !/\p{Ps}/u.test(before);
  } else if (CJK.test(before + after)) {
    token._open = /\S/.test(after);
    token._close = /\S/.test(before);
  }
}

const strikethrough: Construct = {
  name: tildes.name,
  tokenize(effects, ok, nok) {
    const before = characterOf(this.previous);
    const after: State = (code) => {
      decideSides(this.events.at(-1)?.[1] as Token, before, characterOf(code));
      return ok(code);
    };
    return tildes.tokenize.call(this, effects, after, nok);
  },
  resolveAll: pairDelimiters({
    type: "strikethroughSequenceTemporary",
    fits: (opener, closer) => opener.size === closer.size,
    spanOf: () => "strikethrough",
  }),
};

export const strikethroughTokens: Extension = {
  ...library,
  text: { [TILDE]: strikethrough },
  insideSpan: { null: [strikethrough] },
};
