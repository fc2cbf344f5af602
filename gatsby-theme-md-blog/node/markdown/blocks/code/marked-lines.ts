export interface SourceLine {
  text: string;
  isMarked: boolean;
}

/** `// highlight-line` and its kin, in the comment syntax of most languages, at the end of a line. */
const DIRECTIVE = /(?:\/\/|#|--|\{?\/\*|<!--) ?highlight-(line|next-line|start|end) ?(?:\*\/\}?|-->)?\s*$/;

function rangeTest(ranges: string): (line: number) => boolean {
  const bounds = [...ranges.matchAll(/(\d+)(?:\s*-\s*(\d+))?/g)].map(([, from, to = from]) => ({
    from: Number(from),
    to: Number(to),
  }));
  return (line) => bounds.some(({ from, to }) => from <= line && line <= to);
}

/** Splits code into lines, marked by the fence's ranges or by comments, which are removed. */
export function markLines(code: string, ranges: string = ""): SourceLine[] {
  const isInRange = rangeTest(ranges);
  const lines: SourceLine[] = [];
  let isInside = false;
  let isNext = false;
  for (const line of code.split(/\r\n?|\n/)) {
    const match = line.includes("highlight-") ? DIRECTIVE.exec(line) : null;
    const directive = match?.[1];
    const text = match ? line.slice(0, match.index).trimEnd() : line;
    if (directive === "start") isInside = true;
    if (!match || text) {
      lines.push({ text, isMarked: isInside || isNext || directive === "line" || isInRange(lines.length + 1) });
    }
    if (directive === "end") isInside = false;
    isNext = directive === "next-line";
  }
  return lines;
}
