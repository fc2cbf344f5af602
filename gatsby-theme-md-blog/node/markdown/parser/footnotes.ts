import { gfmFootnote } from "micromark-extension-gfm-footnote";
import type { Code, Construct, State } from "micromark-util-types";
import { gfmBuilder } from "./gfm.js";
import { isSpace, type Syntax } from "./syntax.js";

const [OPEN, CLOSE, UNDERSCORE] = [91, 93, 95];

/** GitHub allows no space in a label, as in `[^my note]`. This shows the construct a letter in place of each. */
function withSpacedLabels(construct: Construct): Construct {
  return {
    ...construct,
    tokenize(effects, ok, nok) {
      let real: Code = null;
      let isInLabel = true;
      const consume = (code: Code): undefined => effects.consume(isInLabel ? real : code);
      const fail: State = (code) => {
        const given = isInLabel ? real : code;
        isInLabel = false;
        return nok(given);
      };
      const inLabel =
        (state: State): State =>
        (code) => {
          real = code;
          isInLabel = code !== CLOSE;
          const next = state(isSpace(code) ? UNDERSCORE : code);
          return next && isInLabel ? inLabel(next) : next;
        };
      return inLabel(construct.tokenize.call(this, { ...effects, consume }, ok, fail));
    },
  };
}

const { document = {}, text = {} } = gfmFootnote();

/** `[^note]`, and its definition. */
export const footnotes: Syntax = {
  isOn: ({ markdown }) => markdown.footnotes,
  sign: /\[\^/,
  tokens: {
    document: { [OPEN]: withSpacedLabels(document[OPEN] as Construct) },
    text: { ...text, [OPEN]: withSpacedLabels(text[OPEN] as Construct) },
  },
  tree: gfmBuilder("gfmFootnoteCall"),
};
