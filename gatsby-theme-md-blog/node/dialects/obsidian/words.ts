import { scanProse, type ProseVisitor } from "../../scanning/scan.js";

/** Maths, addresses, HTML tags and comments, wikilinks and attributes, in which `==` and `#` mean other things. */
const NOT_WORDS = [
  String.raw`\$\$[^$]{1,9999}\$\$`,
  String.raw`\$[^\s$](?:[^$\n]{0,999}[^\s$])?\$(?!\d)`,
  String.raw`https?://[^\s<>]+?(?===\s|[\s<>]|$)`,
  String.raw`\]\([^()\n]{0,999}\)`,
  String.raw`<!--(?:(?!<!--)[^])*?-->`,
  String.raw`<[a-z!][^<>]{0,999}>`,
  String.raw`\[\[[^[\]\n]{1,500}\]\]`,
  String.raw`\{[^{}\n]{1,200}\}`,
].join("|");

/** Visits the matches of a pattern in the words of a note. */
export function scanWords(text: string, { pattern, onMatch, onLine }: ProseVisitor): void {
  const isWanted = new RegExp(pattern, "y");
  scanProse(text, {
    pattern: `${pattern}|${NOT_WORDS}`,
    onLine,
    onMatch(match, line) {
      isWanted.lastIndex = match.index;
      return isWanted.test(text) ? onMatch(match, line) : undefined;
    },
  });
}
