import { Unreadable } from "../unreadable.js";
import { invalidFrontMatter, type Block } from "./parsed.js";

export interface Split {
  block?: Block;
  /** The index of the body's first line. */
  bodyStart: number;
}

const OPENING = /^[ \t]*(?:(-{3,})(?:[ \t]*([a-z]+))?|(\+{3})|(;{3}))\s*$/i;
const DASHES = /^(-{3,}|\.{3})\s*$/;
const KEY = /^\s*["']?[\p{L}_][\p{L}\d_-]*["']?\s*(:(\s|$)|=)/u;
const LANGUAGES = new Map<string, Block["language"]>([
  ["", "yaml"],
  ["yaml", "yaml"],
  ["yml", "yaml"],
  ["toml", "toml"],
  ["json", "json"],
]);

const findFrom = (lines: string[], start: number, pattern: RegExp): number =>
  lines.findIndex((line, index) => index >= start && pattern.test(line));

function between(lines: string[], start: number, end: number, language: Block["language"]): Split {
  return { block: { language, text: lines.slice(start, end).join("\n"), line: start + 1 }, bodyStart: end + 1 };
}

function fenced(lines: string[], first: number, opening: RegExpExecArray): Split | undefined {
  const [, dashes, name = "", pluses, semicolons] = opening;
  if (/^(js|javascript|node|coffee|coffeescript|cson)$/i.test(name)) {
    throw new Unreadable({
      kind: "script-front-matter",
      line: first + 1,
      message: `front matter in ---${name} is code, and is never run`,
      fix: "Write it as YAML.",
    });
  }
  const language = pluses ? "toml" : semicolons ? "json" : LANGUAGES.get(name.toLowerCase());
  if (!language) throw invalidFrontMatter(`"${name}" is not YAML, TOML or JSON`, first + 1);
  const closing = dashes ? DASHES : pluses ? /^\s*\+{3}\s*$/ : /^;{3}\s*$/;
  let end = findFrom(lines, first + 1, closing);
  if (end < 0 && dashes) end = findFrom(lines, first + 1, /^\s+---\s*$/);
  const doubled = end === first + 1 && closedOnly(lines, end + 1);
  if (doubled) return doubled;
  if (end >= 0) return between(lines, first + 1, end, language);
  // A rule above ordinary text is no fence.
  if (dashes && !name && !KEY.test(lines[findFrom(lines, first + 1, /^\s*[^\s#]/)] ?? "")) return undefined;
  const fence = pluses ?? semicolons ?? "---";
  throw invalidFrontMatter("it is never closed", first + 1, `End it with a line that holds only ${fence}.`);
}

/** A JSON object with no fences. */
function braced(lines: string[], first: number): Split | undefined {
  const rest = lines.slice(first).join("\n");
  if (!/^\s*\{\s*"[^"\n]*"\s*:/.test(rest)) return undefined;
  let depth = 0;
  for (const { 0: token, index } of rest.matchAll(/"(?:[^"\\\n]|\\.)*"?|[{}]/g)) {
    if (token === "{") depth++;
    if (token !== "}" || --depth) continue;
    const text = rest.slice(0, index + 1);
    return { block: { language: "json", text, line: first + 1 }, bodyStart: first + text.split("\n").length };
  }
  throw invalidFrontMatter("its { is never closed", first + 1);
}

/** Front matter whose opening fence is left out. */
function closedOnly(lines: string[], first: number): Split | undefined {
  const isJson = /^"\w+"\s*:/.test(lines[first] ?? "");
  if (!KEY.test(lines[first] ?? "")) return undefined;
  const end = findFrom(lines, first, /^(-{3,}|;{3})\s*$/);
  const head = lines.slice(first, Math.max(end, 0));
  const isData = head.every((line) => KEY.test(line) || /^(\s|-|#|\w+:|$)/.test(line));
  const hasKnownKey = head.some((line) => /^"?(title|date|layout|draft|published)"?\s*:/i.test(line));
  return isData && hasKnownKey ? between(lines, first, end, isJson ? "json" : "yaml") : undefined;
}

/** Finds the front matter among a file's lines. */
export function splitFrontMatter(lines: string[]): Split {
  const first = Math.max(findFrom(lines, 0, /\S/), 0);
  const opening = OPENING.exec(lines[first] ?? "");
  const split = opening ? fenced(lines, first, opening) : (braced(lines, first) ?? closedOnly(lines, first));
  return split ?? { bodyStart: 0 };
}
