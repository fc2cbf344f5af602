/** A string, a template or a regular expression, which stay as they are; or a sign that needs no space around it. */
const LITERAL_OR_SIGN = /("(?:\\.|[^"\\\n])*"|'[^'\n]*'|`[^`]*`|\/[^\s/].*\/)|\s*([{}()=,;:?|&<>])\s*/g;

/** Drops the comments and spaces of one of the theme's own scripts. It is no parser, so a test checks it on each. */
export function compactScript(source: string): string {
  return source
    .split("\n")
    .map((line) => line.trim())
    .filter((line) => !/^(\/\/|\/\*\*.*\*\/$|export \{\};|$)/.test(line))
    .join("\n")
    .replace(LITERAL_OR_SIGN, "$1$2");
}
