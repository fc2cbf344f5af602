import type { Code, Construct, Effects, State, TokenizeContext } from "micromark-util-types";

/**
 * Bends a library's construct by showing it other characters than the text has. `createView` is called at each try,
 * and gives the function from a real character to the one shown. Tokens still hold the real text.
 */
export function substituteCharacters(
  construct: Construct,
  createView: (context: TokenizeContext) => (code: Code) => Code,
): Construct {
  return {
    ...construct,
    tokenize(effects, ok, nok) {
      const view = createView(this);
      let real: Code = null;
      let isDone = false;
      const watch =
        (state: State): State =>
        (code) => {
          real = code;
          const next = state(view(code));
          return next && !isDone ? watch(next) : next;
        };
      const leave =
        (state: State): State =>
        () => {
          isDone = true;
          return state(real);
        };
      // micromark itself must get the real character back, also from the parts that the construct tries.
      const honest = (part: Construct): Construct => ({
        ...part,
        tokenize(_, partOk, partNok) {
          return part.tokenize.call(
            this,
            bent,
            () => partOk(real),
            () => partNok(real),
          );
        },
      });
      const bent: Effects = {
        ...effects,
        consume: () => effects.consume(real),
        attempt: (part, ...states) => effects.attempt(honest(part as Construct), ...states),
        check: (part, ...states) => effects.check(honest(part as Construct), ...states),
      };
      return watch(construct.tokenize.call(this, bent, leave(ok), leave(nok)));
    },
  };
}
