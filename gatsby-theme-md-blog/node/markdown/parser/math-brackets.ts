import type { Code, Construct, State, Token } from "micromark-util-types";
import { consumeLineEnding, isLineEnding, isSpace, type Syntax } from "./syntax.js";

declare module "micromark-util-types" {
  interface TokenTypeMap {
    bracketFormula: "bracketFormula";
    bracketFormulaText: "bracketFormulaText";
  }
  interface Token {
    formula?: { value: string; isBlock: boolean; isDisplay: boolean };
  }
}

const BACKSLASH = 92;
export const ENVIRONMENT_START = /\\begin\{((?:equation|align|alignat|gather)\*?)\}/;
const OPENING = new RegExp(String.raw`^(?:\\\(|\\\[|${ENVIRONMENT_START.source})$`);
const LONGEST_OPENING = "\\begin{equation*}".length;

/** A line ending, unless the next line has left the quote or list item that the formula is in. */
const nextLine: Construct = {
  partial: true,
  tokenize(effects, ok, nok) {
    return (code) => {
      consumeLineEnding(effects, code);
      return (next) => (this.parser.lazy[this.now().line] || isLineEnding(next) ? nok(next) : ok(next));
    };
  },
};

/** A formula within a paragraph, or on lines of its own, where a line such as `- b` must not start a list. */
const formula = (isBlock: boolean): Construct => ({
  concrete: true,
  tokenize(effects, ok, nok) {
    let token: Token;
    let [opening, closing, value] = ["", "", ""];
    let backslashes = 0;

    const start: State = (code) => {
      token = effects.enter("bracketFormula");
      effects.enter("bracketFormulaText");
      return open(code);
    };
    const open: State = (code) => {
      if (code === null || code <= 32 || opening.length === LONGEST_OPENING) return nok(code);
      opening += String.fromCharCode(code);
      effects.consume(code);
      if (!OPENING.test(opening)) return open;
      closing = { "\\(": "\\)", "\\[": "\\]" }[opening] ?? opening.replace("begin", "end");
      return isBlock && opening === "\\(" ? nok : inside;
    };
    /** Looks at one command at a time, so `\\[2pt]` opens nothing and the time stays in step with the size. */
    let command = "";
    const inside: State = (code) => {
      if (code === null) return nok(code);
      if (isLineEnding(code)) return lineEnd(code);
      const character = isSpace(code) ? " " : String.fromCharCode(code);
      backslashes = code === BACKSLASH ? backslashes + 1 : 0;
      command = backslashes % 2 ? character : command.slice(0, LONGEST_OPENING) + character;
      value += character;
      effects.consume(code);
      if (command === opening) return nok;
      return command === closing ? closed : inside;
    };
    const lineEnd: State = (code) => {
      const isOnlyOpening = !value.trim() || opening.length > 2;
      if (isBlock && this.interrupt && !isOnlyOpening) return nok(code);
      effects.exit("bracketFormulaText");
      if (isBlock && this.interrupt) return ok(code);
      [value, command, backslashes] = [`${value}\n`, "", 0];
      if (isBlock) return effects.attempt(nextLine, lineStart, nok)(code);
      consumeLineEnding(effects, code);
      return lineStart;
    };
    const lineStart: State = (code) => {
      if (code === null || isLineEnding(code)) return nok(code);
      effects.enter("bracketFormulaText");
      return inside(code);
    };
    const closed: State = (code: Code) => {
      if (isBlock && isSpace(code)) {
        effects.consume(code);
        return closed;
      }
      if (isBlock && code !== null && !isLineEnding(code)) return nok(code);
      const tex = opening.length > 2 ? opening + value : value.slice(0, -closing.length).trim();
      if (!tex) return nok(code);
      token.formula = { value: tex, isBlock, isDisplay: opening !== "\\(" };
      effects.exit("bracketFormulaText");
      effects.exit("bracketFormula");
      return ok(code);
    };
    return start;
  },
});

/** LaTeX's own delimiters: `\(…\)`, `\[…\]` and `\begin{equation}`. The nodes are those of dollar signs. */
export const mathBrackets: Syntax = {
  isOn: ({ markdown }) => markdown.math && markdown.math.brackets,
  sign: /\\(\(|\[|begin\{)/,
  tokens: { flow: { [BACKSLASH]: formula(true) }, text: { [BACKSLASH]: formula(false) } },
  tree: {
    enter: {
      bracketFormula(token) {
        const { value = "", isBlock, isDisplay } = token.formula ?? {};
        const data = {
          hName: isBlock ? "div" : "span",
          hProperties: { className: ["math", isDisplay ? "math-display" : "math-inline"] },
          hChildren: [{ type: "text", value }],
        };
        this.enter({ type: isBlock ? "math" : "inlineMath", value, data } as never, token);
      },
    },
    exit: {
      bracketFormula(token) {
        this.exit(token);
      },
    },
  },
};
