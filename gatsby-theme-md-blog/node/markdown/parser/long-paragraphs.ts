// micromark's time grows with the square of the marks in a paragraph. These give the same tree in linear time.
import type { Code, Construct, State, TokenizeContext } from "micromark-util-types";
import { pairDelimiters } from "./delimiters.js";
import { characterOf, type Syntax } from "./syntax.js";

const [STAR, LESS_THAN, UNDERSCORE] = [42, 60, 95];

/** In a shorter paragraph the square is still small. */
const LONG = 3000;

const constructsAt = ({ parser }: TokenizeContext, code: number): Construct[] =>
  [parser.constructs.text[code] ?? []].flat();

export const emphasis: Construct = {
  tokenize(effects, ok, nok) {
    // CommonMark's own, or the one for CJK.
    const attention = constructsAt(this, STAR).find(({ name }) => name === "attention");
    return attention?.tokenize.call(this, effects, ok, nok) ?? nok;
  },
  resolveAll: pairDelimiters({
    type: "attentionSequence",
    // CommonMark's rule of three.
    fits: (opener, closer) =>
      !((opener.token._close || closer.token._open) && closer.size % 3 && (opener.size + closer.size) % 3 === 0),
    spanOf: (size) => (size > 1 ? "strong" : "emphasis"),
  }),
};

/** Text from a mark that meant nothing, joined to the text before it at once. */
const plainText: Construct = {
  tokenize(effects, ok) {
    const mayStartMarkup = (code: number): boolean =>
      code in this.parser.constructs.text &&
      constructsAt(this, code).some(({ previous }) => previous?.call(this, this.previous) ?? true);
    const inside: State = (code) => {
      if (code === null || mayStartMarkup(code)) {
        effects.exit("data");
        return ok(code);
      }
      effects.consume(code);
      return inside;
    };
    return (code) => {
      effects.enter("data");
      effects.consume(code);
      return inside;
    };
  },
  resolveTo(events) {
    const [earlier, later] = [events.at(-3)?.[1], events.at(-1)?.[1]];
    if (earlier?.type !== "data" || !later) return events;
    earlier.end = later.end;
    events.length -= 2;
    return events;
  },
};

const ENDINGS = Object.entries({ "<!--": "-->", "<![": "]]>", "<!": ">", "<?": "?>" });
const missingEndings = new WeakMap<TokenizeContext, string[]>();

/** Looks ahead from a `<` for a comment or the like that is never closed. The rest is searched once for each kind. */
const neverClosed: Construct = {
  partial: true,
  tokenize(effects, ok, nok) {
    const missing = missingEndings.get(this) ?? [];
    let [recent, ending] = ["", ""];
    const take = (code: Code): State => {
      recent = recent.slice(-3) + characterOf(code);
      effects.consume(code);
      return next;
    };
    const next: State = (code) => {
      if (!ending && recent.length === 4) {
        ending = ENDINGS.find(([opening]) => recent.startsWith(opening))?.[1] ?? "";
        if (!ending || recent.includes(">")) return nok(code);
        if (missing.includes(ending)) return ok(code);
      }
      if (ending && recent.endsWith(ending)) return nok(code);
      if (code !== null) return take(code);
      if (!ending) return nok(code);
      missingEndings.set(this, [...missing, ending]);
      return ok(code);
    };
    return (code) => {
      effects.enter("data");
      return take(code);
    };
  },
};

const unclosedHtml: Construct = {
  ...plainText,
  tokenize(effects, ok, nok) {
    return effects.check(neverClosed, plainText.tokenize.call(this, effects, ok, nok), nok);
  },
};

export const longParagraphs: Syntax = {
  isOn: () => true,
  sign: { test: (text) => text.length > LONG && text.split("\n\n").some((block) => block.length > LONG) },
  tokens: {
    text: { [STAR]: emphasis, [UNDERSCORE]: emphasis, [LESS_THAN]: unclosedHtml, null: plainText },
    insideSpan: { null: [emphasis] },
  },
};
