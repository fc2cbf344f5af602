import { gfmFootnote } from "micromark-extension-gfm-footnote";
import type { Construct } from "micromark-util-types";
import { substituteCharacters } from "./substitute-characters.js";
import { gfmBuilder } from "./gfm.js";
import { isSpace, type Syntax } from "./syntax.js";

const [OPEN, CLOSE, UNDERSCORE] = [91, 93, 95];

/** GitHub allows no space in a label, as in `[^my note]`. This shows the construct a letter in place of each. */
const withSpacedLabels = (construct: Construct): Construct =>
  substituteCharacters(construct, () => {
    let isInLabel = true;
    return (code) => ((isInLabel &&= code !== CLOSE) && isSpace(code) ? UNDERSCORE : code);
  });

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
