export interface SourceLine {
  text: string;
  isMarked: boolean;
  change?: "add" | "remove";
}

/** `// highlight-line` and its kin, in the comment syntax of most languages, at the end of a line. */
const DIRECTIVE = /(?:\/\/|#|--|\{?\/\*|<!--) ?highlight-(line|next-line|start|end) ?(?:\*\/\}?|-->)?\s*$/;

/** Shiki's `[!code ++]`. With `:3`, it holds for three lines. `word:tea` marks the later lines that have that word. */
const NOTATION = / ?\[!code (\+\+|--|highlight|hl|focus|error|warning|word:([^\]:]{1,100}))(?::(\d+))?\]/g;
const EMPTY_COMMENT = /(?:\/\/|#|--|;{1,2}|%{1,2}|\{?\/\*|<!--) *(?:\*\/\}?|-->)?\s*$/;

/** Takes the notations out of the comment that ends a line, and the comment too if it says nothing else. */
function takeNotations(line: string): { text: string; notations: RegExpExecArray[] } {
  const notations = [...line.matchAll(NOTATION)];
  const start = notations[0]?.index ?? 0;
  const [before, after] = [line.slice(0, start), line.slice(start).replace(NOTATION, "")];
  const isInComment = /\/\/|#|--|;|%|\/\*/.test(before) && /^\s*(\*\/\}?|-->)?\s*$/.test(after);
  if (!notations.length || !isInComment) return { text: line, notations: [] };
  // `;` and `--` may also end a statement.
  const isStatement = /\S(;|--)$/.test(before) && !before.endsWith("<!--") && !before.endsWith(";;");
  return { text: (isStatement ? before + after : (before + after).replace(EMPTY_COMMENT, "")).trimEnd(), notations };
}

/** Marks lines by Shiki's comments, which are removed. One that has its line to itself is about the next. */
export function readNotations(lines: SourceLine[]): SourceLine[] {
  return lines.filter((line, index) => {
    if (!line.text.includes("[!code ")) return true;
    const { text, notations } = takeNotations(line.text);
    line.text = text;
    const first = text ? index : index + 1;
    for (const [, kind, word, count = word ? lines.length : 1] of notations) {
      for (const meant of lines.slice(first, first + Number(count))) {
        if (kind === "++" || kind === "--") meant.change = kind === "++" ? "add" : "remove";
        else if (!word || meant.text.includes(word)) meant.isMarked = true;
      }
    }
    return Boolean(text);
  });
}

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
