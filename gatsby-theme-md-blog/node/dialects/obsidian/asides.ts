import { lineFinder, type Body } from "../../scanning/body.js";
import { lineEnd } from "../../scanning/code-blocks.js";
import { trackCodeSpans } from "../../scanning/code-spans.js";
import { scanProse } from "../../scanning/scan.js";
import type { Rewriting } from "../dialect.js";
import { applyEdits, type Edit } from "../tags/edits.js";

/** The JavaScript of MDX in which `%%` may stand, as in a format string: statements, and strings in braces. */
const JAVASCRIPT = [
  String.raw`(?<=^|\n\n)(?:import .*["']|export (?:const|let|var|function|default|async) .*[=({]).*(?:\n.+)*`,
  String.raw`\{\s*(?:"[^"\n]*"|'[^'\n]*'|\x60[^\x60]*\x60)\s*\}`,
  // A prop with one `%%` holds no aside.
  String.raw`(?<=\w)="(?:(?!%%)[^"\n])*%%(?:(?!%%)[^"\n])*"(?=\s*/?>|\s+[\w-]+=)`,
].join("|");

const NO_MARK = "(?!%%)";
/** Markup in which a backtick opens no code span, and so cannot hide the aside that follows. */
const MARKUP = [
  String.raw`<[a-z][\w.-]*(?:[ \t]+[\w:-]+(?:="(?:${NO_MARK}[^"\n])*"|='(?:${NO_MARK}[^'\n])*')?)+[ \t]*/?>`,
  String.raw`<[a-z][a-z\d+.-]+:(?:${NO_MARK}[^\s<>])*>`,
  String.raw`<!--(?:${NO_MARK}[^<\n])*?-->`,
  String.raw`\]\((?:${NO_MARK}[^\s()])*(?: "(?:${NO_MARK}[^"\n])*")?\)`,
].join("|");

/** The offset after the `%%` that ends an aside. One in a code block, as a diagram's comment, does not. */
function asideEnd(text: string, from: number): number | undefined {
  const stops = /^ {0,3}(`{3,}|~{3,})[^`\n]*\n[^]*?^ {0,3}\1|%%/gm;
  stops.lastIndex = from;
  for (let match; (match = stops.exec(text));) if (!match[1]) return stops.lastIndex;
  return undefined;
}

/** An aside that has its lines to itself takes them with it, or it would cut a paragraph or a table in two. */
function removal(text: string, start: number, end: number): Edit {
  const before = /\n[ \t>]*$/.exec(text.slice(Math.max(start - 200, 0), start))?.[0];
  const endsLine = before && !text.slice(end, lineEnd(text, end)).trim();
  return { start: endsLine ? start - before.length : start, end: endsLine ? lineEnd(text, end) : end, text: "" };
}

/** Takes out each `%% aside %%`, as the file is read, so that nothing later can show one. */
export function removeAsides(body: Body, report: Rewriting["report"], isMdx = false): Body {
  const { text } = body;
  if (!text.includes("%%")) return body;
  const edits: Edit[] = [];
  scanProse(text, {
    pattern: isMdx ? `%%|${JAVASCRIPT}|${MARKUP}` : `%%|${MARKUP}`,
    isMdx,
    ...trackCodeSpans(text, isMdx),
    onMatch({ 0: found, index }) {
      if (found !== "%%") return undefined;
      const end = asideEnd(text, index + 2);
      if (!end) {
        const message = "this %% is never closed, so all that follows it is left out";
        const fix = "End the aside with %%, or write \\%% to show the signs.";
        report({ severity: "warning", kind: "unclosed-aside", line: lineFinder(body)(index), message, fix });
      }
      edits.push(removal(text, index, end ?? text.length));
      return end ?? text.length;
    },
  });
  return applyEdits(body, edits);
}
