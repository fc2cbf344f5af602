export const MAX_MARKDOWN_DEPTH = 100;

/** Where a line stands among quotes and lists, and the code block that it begins. */
export interface LineStart {
  /** What a new line needs at its start to stay in the same quotes and list items. */
  prefix: string;
  /** How many of those it is in. */
  depth: number;
  /** The offset of its text, after their markers. */
  textStart: number;
  continuesParagraph: boolean;
  /** The offset of the line after the code block, if this line is code. */
  codeEnd?: number;
}

const QUOTE = / {0,3}> ?/y;
const LIST_ITEM = / {0,3}(?:[-*+]|\d{1,9}[.)]|\[\^[^\]\s]{1,99}\]:)(?: {1,4}(?=\S)| |$)/y;
const RULE = /^ {0,3}(?:-[- ]*|\*[* ]*)$/;
const FENCE = /^ {0,3}(`{3,}(?=[^`]*$)|~{3,})/;

function matchAt(pattern: RegExp, text: string, index: number): string | undefined {
  pattern.lastIndex = index;
  return pattern.exec(text)?.[0];
}

export function lineEnd(text: string, from: number): number {
  const end = text.indexOf("\n", from);
  return end < 0 ? text.length : end;
}

function expandTabs(line: string): string {
  let added = 0;
  return line.replace(/\t/g, (_, index: number) => {
    const width = 4 - ((index + added) % 4);
    added += width - 1;
    return " ".repeat(width);
  });
}

/**
 * Follows CommonMark's block structure just far enough to tell code from prose, at a fraction of a parser's cost.
 * The function that it gives is called with the offset of each line in turn. In MDX, indentation makes no code.
 */
export function trackBlocks(text: string, isMdx = false): (start: number) => LineStart {
  // The prefix of each open quote or list item.
  const open: string[] = [];
  let inParagraph = false;
  const textFrom = (line: string, column: number): string =>
    isMdx ? line.slice(column).trimStart() : line.slice(column);

  function continued(line: string): { count: number; column: number } {
    let [count, column] = [0, 0];
    const length = line.trimEnd().length;
    for (const prefix of open) {
      if (prefix === "> ") {
        const marker = matchAt(QUOTE, line, column);
        if (!marker) break;
        column += marker.length;
      } else if (column < length && !line.startsWith(prefix, column)) break;
      else column += prefix.length;
      count++;
    }
    return { count, column };
  }

  function fenceEnd(fence: string, from: number): number {
    for (let start = from; start < text.length; start = lineEnd(text, start) + 1) {
      const line = expandTabs(text.slice(start, lineEnd(text, start)));
      const { count, column } = continued(line);
      if (count < open.length) return start;
      if (/^ {0,3}(`+|~+) *$/.exec(textFrom(line, column))?.[1]?.startsWith(fence)) return lineEnd(text, start) + 1;
    }
    return text.length;
  }

  return (start) => {
    const end = lineEnd(text, start);
    const written = text.slice(start, end);
    const line = expandTabs(written);
    const kept = continued(line);
    let { column } = kept;
    const opened: string[] = [];
    const isRule = RULE.test(line.slice(column)) && line.slice(column).replaceAll(" ", "").length > 2;
    while (!isRule && kept.count + opened.length <= MAX_MARKDOWN_DEPTH) {
      const quote = matchAt(QUOTE, line, column);
      const marker = quote ?? matchAt(LIST_ITEM, line, column);
      if (!marker) break;
      opened.push(quote ? "> " : " ".repeat(marker.includes("[") ? 4 : marker.length));
      column += marker.length;
    }
    const rest = textFrom(line, column);
    const fence = FENCE.exec(rest)?.[1];
    const isText = Boolean(rest.trim()) && !fence && !isRule && !/^ {0,3}#{1,6}( |$)/.test(rest);
    const goesOn = inParagraph && isText && !opened.length;
    if (!goesOn) {
      open.length = kept.count;
      for (const prefix of opened) open.push(prefix);
    }
    const isIndented = !goesOn && isText && rest.startsWith("    ");
    inParagraph = isText && !isIndented;
    const markers = line.slice(0, column).replaceAll(" ", "").length;
    let textStart = 0;
    for (let seen = 0; textStart < written.length; textStart++) {
      if (!" \t".includes(written.charAt(textStart)) && seen++ === markers) break;
    }
    const codeEnd = fence ? fenceEnd(fence, end + 1) : isIndented ? end + 1 : undefined;
    return {
      prefix: open.join(""),
      depth: open.length,
      textStart: start + textStart,
      continuesParagraph: goesOn,
      codeEnd,
    };
  };
}
