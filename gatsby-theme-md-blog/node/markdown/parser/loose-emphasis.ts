import type { Code, Construct, State } from "micromark-util-types";
import { dialectOf } from "../../dialects/index.js";
import { emphasis } from "./long-paragraphs.js";
import { isLineEnding, isSpace, type Syntax } from "./syntax.js";

const STAR = 42;

// A no-break space is not one of these.
const isGap = (code: Code): boolean => code === null || isSpace(code) || isLineEnding(code);

const stars: Construct = {
  resolveAll: emphasis.resolveAll,
  tokenize(effects, ok) {
    const { previous } = this;
    const inside: State = (code) => {
      if (code === STAR) {
        effects.consume(code);
        return inside;
      }
      Object.assign(effects.exit("attentionSequence"), { _open: !isGap(code), _close: !isGap(previous) });
      return ok(code);
    };
    return (code) => {
      effects.enter("attentionSequence");
      return inside(code);
    };
  },
};

/** `**Note:**Tea`, which CommonMark refuses for the colon. */
export const looseEmphasis: Syntax = {
  isOn: (settings) => dialectOf(settings).looseEmphasis === true,
  sign: /\*/,
  tokens: { text: { [STAR]: stars }, insideSpan: { null: [stars] } },
};
