import { trackBlocks, type LineStart } from "./code-blocks.js";
import { createSearch, endOf } from "./search.js";

export interface ProseVisitor {
  /** The source of a RegExp, with no groups that capture. */
  pattern: string;
  /** May give the offset at which to go on, to skip what it has dealt with. */
  onMatch: (match: RegExpExecArray, line: LineStart) => number | undefined;
  onLine?: (line: LineStart) => void;
  /** The offset before which a code span that opens at `from` must close, if that is before its paragraph ends. */
  codeSpanLimit?: (from: number) => number;
  isMdx?: boolean;
}

const PARAGRAPH_END = "\\n[ \\t>]*(?:\\n|```|~~~|(?:#{1,6}|[-*+]|\\d+\\.) )";

/** Visits each match of a pattern that is outside code blocks, code spans, `<pre>`, `<code>` and backslash escapes. */
export function scanProse(text: string, { pattern, onMatch, onLine, codeSpanLimit, isMdx }: ProseVisitor): void {
  const startLine = trackBlocks(text, isMdx);
  const search = createSearch(text);
  const stops = new RegExp(`(\\n)|(\`+)|<(pre|code|script|style)(?=[\\s>])(?![^<>]*/>)|(${pattern})|\\\\[^\\n]`, "gi");

  function enterLine(offset: number): LineStart {
    for (let start = offset; ;) {
      const line = startLine(start);
      onLine?.(line);
      stops.lastIndex = line.codeEnd ?? line.textStart;
      if (line.codeEnd === undefined || line.codeEnd >= text.length) return line;
      start = line.codeEnd;
    }
  }

  let line = enterLine(0);
  for (let match; (match = stops.exec(text));) {
    const [, newline, ticks, element, wanted] = match;
    const end = endOf(match);
    const paragraphEnd = (): number =>
      Math.min(
        search(PARAGRAPH_END, end)?.index ?? text.length,
        (ticks ? codeSpanLimit?.(end) : undefined) ?? Infinity,
      );
    if (newline) line = enterLine(end);
    else if (wanted) stops.lastIndex = onMatch(match, line) ?? end;
    else if (ticks || element) {
      const closing = search(ticks ? `(?<!\`)\`{${ticks.length}}(?!\`)` : `</${element}>`, end);
      const spansBlocks = element && element !== "code" && match.index === line.textStart;
      if (closing && (spansBlocks || closing.index < paragraphEnd())) stops.lastIndex = endOf(closing);
    }
  }
}
