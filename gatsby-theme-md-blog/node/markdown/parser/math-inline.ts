import type { Code, Construct, State, Token } from "micromark-util-types";
import { consumeLineEnding, isLineEnding } from "./syntax.js";

const DOLLAR = 36;

const character = (code: Code): string => (code !== null && code > 0 ? String.fromCharCode(code) : " ");

/** Pandoc's rule for telling maths from prices, and a little more for shell variables and code spans. */
function isMath(before: string, source: string, after: string): boolean {
  if (/^\$`[^`]+`\$$/.test(source)) return true;
  if (source.includes("`")) return false;
  if (source.startsWith("$$")) return true;
  if (/^\$\s|[\s\\]\$$/.test(source) || /\d/.test(before + after)) return false;
  // `$n$th` is maths; `$HOME/$USER` is not.
  return !/[a-z_{]/i.test(after) || /[\w)}\]]\$$/.test(source);
}

/** `$…$` or `$$…$$` within a line. Decided while parsing, so that the Markdown between two prices is still parsed. */
export const inlineMath: Construct = {
  previous(code) {
    return code !== DOLLAR || this.events.at(-1)?.[1].type === "characterEscape";
  },
  tokenize(effects, ok, nok) {
    const before = character(this.previous);
    let [opening, closing] = [0, 0];
    let dollars: Token;

    const start: State = (code) => {
      // micromark heeds `previous` only to find where text ends, so it tries each sign of a run.
      if (!inlineMath.previous?.call(this, this.previous)) return nok(code);
      effects.enter("inlineFormula");
      effects.enter("formulaFence");
      return open(code);
    };
    const open: State = (code) => {
      if (code === DOLLAR) {
        if (++opening > 2) return nok(code);
        effects.consume(code);
        return open;
      }
      effects.exit("formulaFence");
      return between(code);
    };
    const between: State = (code) => {
      if (code === null) return nok(code);
      if (isLineEnding(code)) {
        consumeLineEnding(effects, code);
        return between;
      }
      closing = 0;
      dollars = effects.enter("formulaValue");
      return code === DOLLAR ? close(code) : value(code);
    };
    const value: State = (code) => {
      if (code === null || code === DOLLAR || isLineEnding(code)) {
        effects.exit("formulaValue");
        return between(code);
      }
      effects.consume(code);
      return value;
    };
    const close: State = (code) => {
      if (code === DOLLAR) {
        closing++;
        effects.consume(code);
        return close;
      }
      if (closing !== opening) return value(code);
      dollars.type = "formulaFence";
      effects.exit("formulaFence");
      const source = this.sliceSerialize(effects.exit("inlineFormula"));
      return isMath(before, source, character(code)) ? ok(code) : nok(code);
    };
    return start;
  },
};
