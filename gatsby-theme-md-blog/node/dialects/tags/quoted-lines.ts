const QUOTED = /\{%-?\s*raw\s*-?%\}[^]*?(?:\{%-?\s*endraw\s*-?%\}|$)|\{\{\s*["']\{/g;

/** The lines of a file, from 1, on which the writer has told the template language to leave braces alone. */
export function quotedLines(text: string): Set<number> {
  const marked = text.replace(QUOTED, (quoted) => quoted.replace(/^/gm, "\0"));
  return new Set(marked.split("\n").flatMap((line, at) => (line.includes("\0") ? [at + 1] : [])));
}
