import type { Code, Construct, State } from "./micromark.js";

const DOLLAR = 36;
const BACKSLASH = 92;

const isLineEnding = (code: Code): boolean => code !== null && code < -2;
const isSpace = (code: Code): boolean => code === 32 || code === -1 || code === -2;

/** Exactly two dollar signs, with the spaces after them. */
const fence: Construct = {
  partial: true,
  tokenize(effects, ok, nok) {
    let size = 0;
    const dollars: State = (code) => {
      if (code !== DOLLAR) return size === 2 ? spaces(code) : nok(code);
      if (size++ === 0) effects.enter("mathFlowFence");
      effects.consume(code);
      return dollars;
    };
    const spaces: State = (code) => {
      if (isSpace(code)) {
        effects.consume(code);
        return spaces;
      }
      effects.exit("mathFlowFence");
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
      effects.enter("mathFlow");
      return effects.attempt(fence, opened, nok)(code);
    };
    const opened: State = (code) => {
      isCertain = isLineEnding(code);
      return between(code);
    };
    const between: State = (code) => {
      if (code === null) return isCertain ? closed(code) : nok(code);
      if (code === DOLLAR) return effects.attempt(fence, closed, startValue)(code);
      if (!isLineEnding(code)) return startValue(code);
      if (this.interrupt) return ok(code);
      effects.enter("lineEnding");
      effects.consume(code);
      effects.exit("lineEnding");
      return (next) => (isLineEnding(next) && !isCertain ? nok(next) : between(next));
    };
    const startValue: State = (code) => {
      effects.enter("mathFlowValue");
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
      effects.exit("mathFlowValue");
      return between(code);
    };
    const closed: State = (code) => {
      if (code !== null && !isLineEnding(code)) return nok(code);
      effects.exit("mathFlow");
      return ok(code);
    };
    return start;
  },
};
