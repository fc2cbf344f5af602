import type { Construct, State } from "micromark-util-types";
import { consumeLineEnding, isLineEnding, isSpace } from "./syntax.js";

const DOLLAR = 36;
const BACKSLASH = 92;

/** A line ending, unless the next line has left the quote or list item that the formula is in. */
const nextLine: Construct = {
  partial: true,
  tokenize(effects, ok, nok) {
    return (code) => {
      consumeLineEnding(effects, code);
      // remark 13 has no `lazy`: it ends the container by itself.
      return (next) => (this.parser.lazy?.[this.now().line] ? nok(next) : ok(next));
    };
  },
};

/** Exactly two dollar signs, with the spaces after them. */
const fence: Construct = {
  partial: true,
  tokenize(effects, ok, nok) {
    let size = 0;
    const dollars: State = (code) => {
      if (code !== DOLLAR) return size === 2 ? spaces(code) : nok(code);
      if (size++ === 0) effects.enter("formulaFence");
      effects.consume(code);
      return dollars;
    };
    const spaces: State = (code) => {
      if (isSpace(code)) {
        effects.consume(code);
        return spaces;
      }
      effects.exit("formulaFence");
      return ok(code);
    };
    return dollars;
  },
};

/**
 * A formula from a `$$` that starts a line to a `$$` that ends one. remark-math wants each on a line of its own: given
 * `$$\begin{aligned}` … `\end{aligned}$$`, it drops the first line and swallows the rest of the post.
 */
export const displayMath: Construct = {
  concrete: true,
  tokenize(effects, ok, nok) {
    // Only a `$$` alone on its line is sure to be maths. Any other must be closed before its paragraph ends.
    let isCertain = false;

    const start: State = (code) => {
      effects.enter("displayFormula");
      return effects.attempt(fence, opened, nok)(code);
    };
    const opened: State = (code) => {
      isCertain = isLineEnding(code);
      return between(code);
    };
    const between: State = (code) => {
      if (code === null) return cutShort(code);
      if (code === DOLLAR) return effects.attempt(fence, closed, startValue)(code);
      if (!isLineEnding(code)) return startValue(code);
      if (this.interrupt) return ok(code);
      return effects.attempt(nextLine, lineStart, cutShort)(code);
    };
    const lineStart: State = (code) => (isLineEnding(code) && !isCertain ? nok(code) : between(code));
    const cutShort: State = (code) => (isCertain ? closed(code) : nok(code));
    const startValue: State = (code) => {
      effects.enter("formulaValue");
      return take(code);
    };
    const take: State = (code) => {
      effects.consume(code);
      return code === BACKSLASH ? escaped : value;
    };
    const escaped: State = (code) => {
      if (code !== DOLLAR && code !== BACKSLASH) return value(code);
      effects.consume(code);
      return value;
    };
    const value: State = (code) => {
      if (code !== null && code !== DOLLAR && !isLineEnding(code)) return take(code);
      effects.exit("formulaValue");
      return between(code);
    };
    const closed: State = (code) => {
      if (code !== null && !isLineEnding(code)) return nok(code);
      effects.exit("displayFormula");
      return ok(code);
    };
    return start;
  },
};
