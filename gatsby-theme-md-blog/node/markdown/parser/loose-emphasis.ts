import type { Construct, Event, Resolver, Token, TokenType } from "micromark-util-types";
import type { EmphasisMark, PairEmphasis } from "../../dialects/emphasis.js";
import { dialectOf } from "../../dialects/index.js";
import type { Settings } from "../../options/settings.js";
import { characterOf, type Syntax } from "./syntax.js";

const [STAR, UNDERSCORE] = [42, 95];
const MARK = "attentionSequence";

const marksByToken = new WeakMap<Token, Omit<EmphasisMark, "touchesNext">>();

const resolverFor =
  (pairEmphasis: PairEmphasis): Resolver =>
  (events, context) => {
    const tokens = events.flatMap(([kind, token]) => (kind === "enter" && token.type === MARK ? [token] : []));
    if (!tokens.length) return events;
    const marks = tokens.map((token, at) => ({
      sign: "",
      before: "",
      after: "",
      ...marksByToken.get(token),
      touchesNext: token.end.offset === tokens[at + 1]?.start.offset,
    }));
    for (const token of tokens) token.type = "data";
    const [paired, firsts, lasts] = [new Set<Token>(), new Set<Token>(), new Map<Token, [Token[], Token[]]>()];
    for (const { open, close, size } of pairEmphasis(marks)) {
      const [opening, closing] = [tokens.slice(open, open + size), tokens.slice(close, close + size)];
      for (const token of [...opening, ...closing]) paired.add(token);
      firsts.add(opening[0] as Token);
      lasts.set(closing[0] as Token, [opening, closing]);
    }

    const add = (kind: Event[0], token: Token): unknown => events.push([kind, token, context]);
    function wrap(from: number, opening: Token[], closing: Token[]): void {
      const type = opening.length > 1 ? "strong" : "emphasis";
      const [first, last] = [opening[0] as Token, closing.at(-1) as Token];
      const [textStart, textEnd] = [(opening.at(-1) as Token).end, (closing[0] as Token).start];
      const token = (type: TokenType, start: Token["start"], end: Token["end"]): Token => ({
        type,
        start: { ...start },
        end: { ...end },
      });
      const [span, text] = [token(type, first.start, last.end), token(`${type}Text`, textStart, textEnd)];
      let inner = events.splice(from);
      for (const { resolveAll } of context.parser.constructs.insideSpan.null ?? [])
        inner = resolveAll?.(inner, context) ?? inner;
      add("enter", span);
      add("enter", text);
      for (const event of inner) events.push(event);
      add("exit", text);
      add("exit", span);
    }

    const starts: number[] = [];
    // The list is refilled, since micromark holds on to it.
    for (const event of events.splice(0)) {
      const [kind, token] = event;
      const ends = lasts.get(token);
      if (!paired.has(token)) events.push(event);
      else if (kind === "enter" && firsts.has(token)) starts.push(events.length);
      else if (kind === "enter" && ends) wrap(starts.pop() ?? 0, ...ends);
    }
    return events;
  };

/** Each mark is a token of its own, which the resolver pairs. */
const markFor = (pairEmphasis: PairEmphasis): Construct => ({
  resolveAll: resolverFor(pairEmphasis),
  tokenize(effects, ok) {
    const previous = this.events.at(-1)?.[1];
    const last = characterOf(this.previous);
    const before = last === "-" && previous ? this.sliceSerialize(previous).slice(-2) : last;
    return (sign) => {
      effects.enter(MARK);
      effects.consume(sign);
      const token = effects.exit(MARK);
      return (next) => {
        marksByToken.set(token, { sign: characterOf(sign), before, after: characterOf(next) });
        return ok(next);
      };
    };
  },
});

/** Emphasis by the dialect's own rule, such as `**Note:**Tea`, which CommonMark refuses for the colon. */
export function looseEmphasis(settings: Settings): Syntax[] {
  const { pairEmphasis } = dialectOf(settings);
  if (!pairEmphasis) return [];
  const mark = markFor(pairEmphasis);
  const tokens = { text: { [STAR]: mark, [UNDERSCORE]: mark }, insideSpan: { null: [mark] } };
  return [{ isOn: () => true, sign: /[*_]/, tokens }];
}
