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

/** Gives a function that cuts the next `length` characters off a text, or all the rest, as a node with its position. */
export function textCutter(text: Text): (length?: number) => Text {
  let [from, line] = [0, text.position?.start.line ?? 1];
  return (length = text.value.length - from) => {
    const value = text.value.slice(from, from + length);
    const position = positionInText(text, from, from + length, line);
    from += length;
    line += value.split("\n").length - 1;
    return { type: "text", value, position };
  };
}
