/** The first match of a pattern at or after an offset. */
export type Search = (pattern: string, from: number) => RegExpExecArray | undefined;

/** Remembers each pattern's last answer, so that a thousand openings with no closing cost one pass, not a thousand. */
export function createSearch(text: string): Search {
  const known = new Map<string, { from: number; match?: RegExpExecArray }>();
  return (pattern, from) => {
    const last = known.get(pattern);
    if (last && last.from <= from && (!last.match || last.match.index >= from)) return last.match;
    const expression = new RegExp(pattern, "gi");
    expression.lastIndex = from;
    const match = expression.exec(text) ?? undefined;
    known.set(pattern, { from, match });
    return match;
  };
}

export function endOf(match: RegExpExecArray): number {
  return match.index + match[0].length;
}
