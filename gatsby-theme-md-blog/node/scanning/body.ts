/** Markdown, and the line of the file on which each of its lines stands. */
export interface Body {
  text: string;
  lines: number[];
}

/** The body from the line at `start` on, without blank lines at its top. */
export function bodyFrom({ text, lines }: Body, start: number): Body {
  const all = text.split("\n");
  const first = all.findIndex((line, index) => index >= start && line.trim());
  if (first < 0) return { text: "", lines: lines.slice(-1) };
  return { text: all.slice(first).join("\n"), lines: lines.slice(first) };
}

/** Gives the line of the file for an offset in the body. Offsets are asked for in rising order. */
export function lineFinder({ text, lines }: Body): (offset: number) => number {
  let index = 0;
  let next = text.indexOf("\n");
  return (offset) => {
    for (; next >= 0 && next < offset; index++) next = text.indexOf("\n", next + 1);
    return lines[index] ?? 1;
  };
}
