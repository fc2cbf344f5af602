// Each repair keeps every line where it is.

/** Ruby's and Go's parsers let a quoted value go on at the start of the next line, though YAML does not. */
export function indentQuotedLines(text: string): string {
  return text.replace(/^[\w-]+:[ \t]+(?:"(?:[^"\\]|\\[^])*"|'(?:[^']|'')*')[ \t]*$/gm, (pair) =>
    pair.replaceAll("\n", "\n  "),
  );
}

/** `title: Part 2: the sequel` */
export function quoteValuesWithColons(text: string): { text: string; repairs: { key: string; index: number }[] } {
  const repairs: { key: string; index: number }[] = [];
  const lines = text.split("\n").map((line, index) => {
    const [, key, value = ""] = /^([\w-]+):[ \t]+([^\s"'[{|>&*!#].*)$/.exec(line.trimEnd()) ?? [];
    if (!key || !/:(\s|$)/.test(value.split(" #")[0] ?? "")) return line;
    repairs.push({ key, index });
    return `${key}: ${JSON.stringify(value)}`;
  });
  return { text: lines.join("\n"), repairs };
}
