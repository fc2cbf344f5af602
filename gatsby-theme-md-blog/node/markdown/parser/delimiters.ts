import type { Event, Point, Resolver, Token, TokenizeContext, TokenType } from "micromark-util-types";

/** A run of `*`, `_` or `~`. */
interface Run {
  token: Token;
  marker: string;
  /** How many of its characters are not used yet. */
  size: number;
}

interface Opener extends Run {
  /** The index of the first event after it. */
  end: number;
}

type Span = "emphasis" | "strong" | "strikethrough";

interface Rules {
  type: TokenType;
  /** Of the closer, it may look only at `marker`, `size % 3` and `_open`. */
  fits(opener: Run, closer: Run): boolean;
  /** For a pair that uses so many characters of each run. */
  spanOf(size: number): Span;
}

const moved = (point: Point, by: number): Point => ({
  ...point,
  column: point.column + by,
  offset: point.offset + by,
  _bufferIndex: point._bufferIndex + by,
});

/** Takes characters from the inner ends of two runs, and makes of them a span around the events after the opener. */
function wrap(events: Event[], opener: Opener, closer: Run, rules: Rules, context: TokenizeContext): void {
  const size = Math.min(opener.size, closer.size, 2);
  const type = rules.spanOf(size);
  const [from, to] = [opener.token.end, closer.token.start];
  const [start, end] = [moved(from, -size), moved(to, size)];
  const token = (type: TokenType, start: Point, end: Point): Token => ({ type, start: { ...start }, end: { ...end } });
  const [span, text] = [token(type, start, end), token(`${type}Text`, from, to)];
  const [opening, closing] = [token(`${type}Sequence`, start, from), token(`${type}Sequence`, to, end)];
  [opener.token.end, closer.token.start] = [start, end];
  opener.size -= size;
  closer.size -= size;

  let inner = events.splice(opener.end);
  for (const { resolveAll } of context.parser.constructs.insideSpan.null ?? [])
    inner = resolveAll?.(inner, context) ?? inner;
  if (!opener.size) events.length -= 2;
  const add = (kind: Event[0], token: Token): unknown => events.push([kind, token, context]);
  add("enter", span);
  add("enter", opening);
  add("exit", opening);
  add("enter", text);
  for (const event of inner) events.push(event);
  add("exit", text);
  add("enter", closing);
  add("exit", closing);
  add("exit", span);
}

/** Pairs runs as micromark does, but in linear time: it searches and shifts the whole paragraph for each. */
export function pairDelimiters(rules: Rules): Resolver {
  return (events, context) => {
    if (!events.some(([, { type }]) => type === rules.type)) return events;
    const openers: Opener[] = [];
    /** For each kind of closer, how many of the openers are known not to fit. */
    const misfits = new Map<string, number>();

    function close(closer: Run): boolean {
      const kind = `${closer.marker}${closer.size % 3}${closer.token._open}`;
      for (let index = openers.length - 1; index >= (misfits.get(kind) ?? 0); index--) {
        const opener = openers[index] as Opener;
        if (opener.marker !== closer.marker || !rules.fits(opener, closer)) continue;
        wrap(events, opener, closer, rules, context);
        openers.length = opener.size ? index + 1 : index;
        for (const [other, count] of misfits) misfits.set(other, Math.min(count, index));
        return true;
      }
      misfits.set(kind, openers.length);
      return false;
    }

    // The list is refilled, since micromark holds on to it.
    for (const event of events.splice(0)) {
      const [kind, token] = event;
      if (token.type !== rules.type) events.push(event);
      else if (kind === "exit") {
        const run = {
          token,
          marker: context.sliceSerialize(token).charAt(0),
          size: token.end.offset - token.start.offset,
        };
        while (token._close && run.size && close(run));
        if (!run.size) continue;
        events.push(["enter", token, context], event);
        if (token._open) openers.push({ ...run, end: events.length });
      }
    }
    for (const [, token] of events) if (token.type === rules.type) token.type = "data";
    return events;
  };
}
