import { fileLine, type Entry } from "../content/entry.js";
import { MAX_HTML_DEPTH } from "../content/limits.js";
import { describeError, type Problem } from "../problems/problem.js";
import { MdxSyntaxError } from "./parser/mdx/syntax-error.js";
import { PluginError } from "./user-plugins/plugin-error.js";

export function unreadableBody(entry: Entry, error: unknown): Problem {
  if (error instanceof PluginError || error instanceof MdxSyntaxError) return error.toProblem(entry);
  const isTooDeep = error instanceof RangeError && error.message.includes("call stack");
  return {
    severity: "error",
    kind: "unreadable-body",
    file: entry.file,
    line: fileLine(entry, 1),
    message: `the body cannot be rendered: ${isTooDeep ? `it is nested too deeply, past the limit of ${MAX_HTML_DEPTH} levels` : describeError(error)}`,
    ...(isTooDeep && { fix: "Look for HTML tags that are opened and never closed." }),
  };
}
