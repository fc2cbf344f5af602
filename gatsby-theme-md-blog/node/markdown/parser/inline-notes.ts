import type { Construct, State, Token } from "micromark-util-types";
import { dialectOf } from "../../dialects/index.js";
import { isLineEnding, type Syntax } from "./syntax.js";

declare module "micromark-util-types" {
  interface TokenTypeMap {
    inlineNote: "inlineNote";
    inlineNoteMarker: "inlineNoteMarker";
  }
}

const [OPEN, BACKSLASH, CLOSE, CARET, BACKTICK] = [91, 92, 93, 94, 96];

/** The search for the closing bracket ends at this depth, which keeps a paragraph of `^[` linear. */
const MAX_DEPTH = 8;

const inlineNote: Construct = {
  name: "inlineNote",
  tokenize(effects, ok, nok) {
    let depth = 0;
    /** The backticks that opened the code span which the text is in, and those of the run being read. */
    let [openingTicks, ticks] = [0, 0];
    let line: Token | undefined;

    const start: State = (code) => {
      effects.enter("inlineNote");
      effects.enter("inlineNoteMarker");
      effects.consume(code);
      return bracket;
    };
    const bracket: State = (code) => {
      if (code !== OPEN) return nok(code);
      effects.consume(code);
      effects.exit("inlineNoteMarker");
      return startLine;
    };
    const startLine: State = (code) => {
      if (code === null || (code === CLOSE && !line)) return nok(code);
      if (code === CLOSE && !depth && !openingTicks) return close(code);
      const previous = line;
      line = effects.enter("chunkText", { contentType: "text", previous });
      if (previous) previous.next = line;
      return text(code);
    };
    const text: State = (code) => {
      if (code === BACKTICK) ticks++;
      else if (ticks) [openingTicks, ticks] = [openingTicks === ticks ? 0 : openingTicks || ticks, 0];
      const isMarkup = !openingTicks;
      if (code === null || (isMarkup && code === OPEN && ++depth > MAX_DEPTH)) return nok(code);
      if (isMarkup && code === CLOSE && depth-- === 0) {
        effects.exit("chunkText");
        return close(code);
      }
      effects.consume(code);
      if (!isLineEnding(code)) return isMarkup && code === BACKSLASH ? escaped : text;
      effects.exit("chunkText");
      return startLine;
    };
    const escaped: State = (code) => {
      if (code === null || isLineEnding(code)) return text(code);
      effects.consume(code);
      return text;
    };
    const close: State = (code) => {
      effects.enter("inlineNoteMarker");
      effects.consume(code);
      effects.exit("inlineNoteMarker");
      effects.exit("inlineNote");
      return ok;
    };
    return start;
  },
};

/** Pandoc's `^[a note in place]`, as a `footnote` node, which `numberInlineNotes` makes an ordinary one. */
export const inlineNotes: Syntax = {
  isOn: (settings) => settings.markdown.footnotes && dialectOf(settings).inlineNotes !== false,
  sign: /\^\[/,
  tokens: { text: { [CARET]: inlineNote } },
  tree: {
    canContainEols: ["footnote"],
    enter: {
      inlineNote(token) {
        this.enter({ type: "footnote", children: [] } as never, token);
      },
    },
    exit: {
      inlineNote(token) {
        this.exit(token);
      },
    },
  },
};
