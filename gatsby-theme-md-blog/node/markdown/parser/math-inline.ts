import type { Construct, State, Token } from "micromark-util-types";
import { characterOf, consumeLineEnding, isLineEnding } from "./syntax.js";

const DOLLAR = 36;

/** Signs that are part of a name, as in `Outer$Inner$Deep`, or of a list, as in `$, $$ and $`. */
function isPlainText(before: string, tex: string, after: string, isDouble: boolean): boolean {
  if (/[\\^]/.test(tex)) return false;
  if (tex.length > 1 && /^[,;)"”’]|^'.*'$|\($|\$/s.test(tex)) return true;
  if (!/[a-z\d]/i.test(before) || !/^[a-z\d]/i.test(tex)) return false;
  return /[a-z\d]/i.test(after) || (!/[=+<>]/.test(tex) && (/\s/.test(tex) || (isDouble && tex.length > 3)));
}

/** Pandoc's rule for telling maths from prices, and a little more for names, shell variables and code spans. */
export function isMath(before: string, source: string, after: string): boolean {
  if (/^\$`[^`]+`\$$/.test(source)) return true;
  if (source.includes("`")) return false;
  const isDouble = source.startsWith("$$");
  if (isPlainText(before, isDouble ? source.slice(2, -2) : source.slice(1, -1), after, isDouble)) return false;
  if (isDouble) return true;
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
    const before = characterOf(this.previous);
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
      return isMath(before, source, characterOf(code)) ? ok(code) : nok(code);
    };
    return start;
  },
};
