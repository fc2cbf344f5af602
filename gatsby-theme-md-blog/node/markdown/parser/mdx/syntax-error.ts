import { fileLine, type Entry } from "../../../content/entry.js";
import type { Problem } from "../../../problems/problem.js";

/** What is wrong with the MDX of a body. */
export class MdxSyntaxError extends Error {
  constructor(
    message: string,
    readonly bodyLine: number,
    readonly fix: string,
  ) {
    super(message);
  }

  toProblem(entry: Entry): Problem {
    const { message, bodyLine, fix } = this;
    return { severity: "error", kind: "mdx-syntax", file: entry.file, line: fileLine(entry, bodyLine), message, fix };
  }
}

/** What MDX's libraries throw. */
interface LibraryError extends Error {
  source?: string;
  ruleId?: string;
  line?: number;
}

export const LITERAL_BRACKET = "For a < that is only text, write \\< or put it in backticks.";
const LITERAL_BRACE = "In MDX, braces hold JavaScript. For a { that is only text, write \\{ or put it in backticks.";
const BLANK_LINE = "Write plain JavaScript that starts with import or export, and leave a blank line after it.";

/**
 * Says in a writer's words what one of MDX's libraries threw. They name the place at which they gave up, which for a
 * brace that is never closed is the end of the post, so `start` is where the tag or expression began.
 */
export function explain(error: unknown, start: { line: number; sign: string }): unknown {
  const { source = "", ruleId, line = start.line, message, cause } = Object(error) as LibraryError;
  if (!source.includes("mdx")) return error;
  const reason = (cause instanceof Error ? cause.message : message).replace(/ \(\d+:\d+\)$|,? \(note:.*/s, "");
  const detail = reason.replace(/^./, (first) => first.toLowerCase());
  if (source.endsWith("esm")) {
    return new MdxSyntaxError(`this import or export cannot be read: ${detail}`, line, BLANK_LINE);
  }
  const isUnclosed = ruleId === "unexpected-eof";
  if (start.sign === "{") {
    return isUnclosed
      ? new MdxSyntaxError("this { is never closed", start.line, LITERAL_BRACE)
      : new MdxSyntaxError(`these braces hold no JavaScript expression: ${detail}`, line, LITERAL_BRACE);
  }
  if (isUnclosed) {
    const fix = `End it with >, which must not start a line: there it starts a quote. ${LITERAL_BRACKET}`;
    return new MdxSyntaxError("this tag is not finished within its paragraph", start.line, fix);
  }
  const fix = `Write each attribute as name="text" or name={value}, and end the tag with >. ${LITERAL_BRACKET}`;
  return new MdxSyntaxError(`this tag cannot be read: ${detail}`, line, fix);
}
