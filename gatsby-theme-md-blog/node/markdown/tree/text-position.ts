import type { Text } from "mdast";

/** Where the part of a text between two indexes is, as nearly as later steps need. */
export function positionInText({ value, position }: Text, from: number, to: number, line: number): Text["position"] {
  if (!position) return undefined;
  const pointAt = (index: number): typeof position.start => ({
    line,
    column: 1,
    offset: (position.start.offset ?? 0) + index,
  });
  return { start: from ? pointAt(from) : position.start, end: to < value.length ? pointAt(to) : position.end };
}
